// What the programs that choose constants share.
#pragma once

#include "analysis/analyzer.h"
#include "assessment/forecast/forecast.h"
#include "core/parallel.h"
#include "spec/spec.h"

#include <fmt/format.h>

#include <stdexcept>

namespace rpat::bench {

/// The settings and data of a .rpat file.
inline Result read_case(const std::string& path) {
    Result result = Analyzer().analyze({.path = path, .depth = Depth::Data}, DiskFiles());
    if (!has_failures(result)) {
        throw std::runtime_error(path + " cannot be read");
    }
    return result;
}

inline std::vector<Quantiles> ranges_of(const Forecast& forecast) {
    std::vector<Quantiles> ranges;
    ranges.reserve(forecast.horizons.size());
    for (const HorizonForecast& each : forecast.horizons) {
        ranges.push_back(each.failures);
    }
    return ranges;
}

inline std::string ranges_json(const std::vector<Quantiles>& forecasts) {
    std::vector<std::string> ranges;
    ranges.reserve(forecasts.size());
    for (const Quantiles& range : forecasts) {
        ranges.push_back(
            fmt::format(R"({{"low":{},"low_50":{},"median":{},"high_50":{},"high":{}}})", range.low,
                        range.lower_quartile, range.median, range.upper_quartile, range.high));
    }
    return fmt::format("[{}]", fmt::join(ranges, ","));
}

inline std::string trial_json(const std::string& tuning, bool shipped,
                              const std::vector<Quantiles>& forecasts) {
    return fmt::format(R"({{"tuning":"{}","shipped":{},"ranges":{}}})", tuning, shipped,
                       ranges_json(forecasts));
}

/// For each .rpat file among the arguments, prints a line of JSON with every candidate's `trial`.
template <typename Tuning, typename Trial>
int print_trials(int argc, char** argv, const std::vector<Tuning>& candidates, const Trial& trial) {
    for (const std::string& path : std::vector<std::string>(argv + 1, argv + argc)) {
        const Result result = read_case(path);
        std::vector<std::string> trials(candidates.size());
        parallel_for(trials.size(),
                     [&](std::size_t i) { trials[i] = trial(result, candidates[i]); });
        fmt::print("[{}]\n", fmt::join(trials, ","));
    }
    return 0;
}

} // namespace rpat::bench
