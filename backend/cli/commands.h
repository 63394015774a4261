// One function for each command. Any of them may throw CommandError.
#pragma once

#include "analysis/analyzer.h"
#include "cli/console.h"

#include <cstdint>

namespace rpat::cli {

using Paths = std::vector<std::string>;

/// `rpat run` and `rpat fit`. `format` is "text", "json" or "markdown". Unless `full`, text is
/// only the answer.
Exit run_command(const Paths& files, const std::string& format, Depth depth, bool full);

Exit init_command(const std::string& data_file);
/// To standard output if `output` is empty.
Exit extract_command(const std::string& file, const std::string& output);
Exit report_command(const std::string& file, const std::string& folder);

/// `format` is "text", "json", "github" or "sarif".
Exit check_command(const Paths& paths, const std::string& format);
Exit snapshot_command(const Paths& paths);
/// `format` is "text" or "markdown".
Exit diff_command(const std::string& file, const std::string& base, const std::string& format);

struct SimulateOptions {
    std::string model;
    /// Each is NAME=VALUE.
    std::vector<std::string> parameters;
    std::optional<double> end;
    std::optional<std::size_t> failures;
    /// Count the failures in this many equal periods.
    std::optional<std::size_t> periods;
    std::uint64_t seed = 1;
    std::string unit;
    /// "rpat" or "csv".
    std::string format = "rpat";
};

Exit simulate_command(const SimulateOptions& options);

} // namespace rpat::cli
