#pragma once

#include "analysis/analyzer.h"
#include "analysis/memo.h"
#include "data/load.h"

#include <tuple>

namespace rpat {

TrackerSettings tracker_settings_of(const Settings& settings);

/// Reads the .rpat file and its data.
class InputStage {
public:
    /// A result with `spec` and `data` as far as they could be read. Its diagnostics are only
    /// those of files that could not be opened.
    Result run(const AnalysisRequest& request, const FileSource& files);

private:
    void read_spec(Result& result, const AnalysisRequest& request, const FileSource& files);
    void read_data(Result& result, const FileSource& files, const Cancellation& cancellation);

    using StampedPath = std::pair<std::string, std::string>;
    /// A bare data file has no settings.
    using DataKey =
        std::tuple<std::optional<DataSettings>, TrackerSettings, std::vector<StampedPath>>;

    Memo<std::string, Spec> spec_;
    Memo<DataKey, LoadedData> data_;
};

} // namespace rpat
