#pragma once

#include "analysis/result.h"

namespace rpat {

struct OutputFile {
    /// Relative to the folder that it is written to.
    std::string name;
    std::string text;
};

/// report.html, report.txt and charts/ID.csv. See `why_no_pages` first.
std::vector<OutputFile> report_bundle(const Result& result);

/// Writes each file atomically, making folders as needed. Writes none if any of them is an input
/// of `result`. Gives whole sentences if it fails.
[[nodiscard]] std::optional<std::string> write_outputs(const std::string& folder,
                                                       const std::vector<OutputFile>& files,
                                                       const Result& result);

} // namespace rpat
