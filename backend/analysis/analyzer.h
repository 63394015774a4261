#pragma once

#include "analysis/file_source.h"
#include "analysis/result.h"
#include "core/cancellation.h"

#include <functional>

namespace rpat {

struct ModelName;

enum class Depth {
    /// Validate the file and read its data.
    Data,
    /// Also the trend and point estimates.
    Fits,
    Full
};

struct AnalysisRequest {
    /// A .rpat file, or a data file to analyse as `rpat init` would configure it.
    std::string path;
    /// The .rpat text. When given, `path` is not read and may have any name.
    std::optional<std::string> text;
    Depth depth = Depth::Full;
    Cancellation cancellation;
    /// Gets the incomplete result before each stage that has real work to do.
    std::function<void(const Result&)> on_progress;
};

/// Runs the analysis of one file, reusing each stage of its last run whose inputs are unchanged.
/// For one thread at a time.
class Analyzer {
public:
    Analyzer();
    Analyzer(const Analyzer&) = delete;
    Analyzer& operator=(const Analyzer&) = delete;
    ~Analyzer();

    /// Problems are diagnostics in the result. Only cancellation throws.
    Result analyze(const AnalysisRequest& request, const FileSource& files);

private:
    struct Cache;
    std::unique_ptr<Cache> cache_;
};

/// The registry, as `parse_spec` takes it.
const std::vector<ModelName>& model_names();

} // namespace rpat
