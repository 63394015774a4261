// What the programs that try out tuned constants share.
#pragma once

#include "analysis/analyzer.h"
#include "assessment/forecast/quantiles.h"
#include "core/parallel.h"
#include "spec/spec.h"

#include <fmt/format.h>

namespace rpat::bench {

inline std::string trial_json(const std::string& tuning, bool shipped,
                              const std::vector<Quantiles>& forecasts) {
    std::vector<std::string> ranges;
    ranges.reserve(forecasts.size());
    for (const Quantiles& range : forecasts) {
        ranges.push_back(
            fmt::format(R"({{"low":{},"low_50":{},"median":{},"high_50":{},"high":{}}})", range.low,
                        range.lower_quartile, range.median, range.upper_quartile, range.high));
    }
    return fmt::format(R"({{"tuning":"{}","shipped":{},"ranges":[{}]}})", tuning, shipped,
                       fmt::join(ranges, ","));
}

/// For each .rpat file among the arguments, prints a line of JSON with every candidate's `trial`.
template <typename Tuning, typename Trial>
int print_trials(int argc, char** argv, const std::vector<Tuning>& candidates, const Trial& trial) {
    for (const std::string& path : std::vector<std::string>(argv + 1, argv + argc)) {
        const Result result = Analyzer().analyze({.path = path, .depth = Depth::Data}, DiskFiles());
        if (!has_failures(result)) {
            fmt::print(stderr, "{} cannot be read\n", path);
            return 1;
        }
        std::vector<std::string> trials(candidates.size());
        parallel_for(trials.size(),
                     [&](std::size_t i) { trials[i] = trial(result, candidates[i]); });
        fmt::print("[{}]\n", fmt::join(trials, ","));
    }
    return 0;
}

} // namespace rpat::bench
