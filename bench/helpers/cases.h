// What the benchmarks' own programs share: reading a backtest case, and printing its forecast.
#pragma once

#include "analysis/analyzer.h"
#include "assessment/forecast/forecast.h"

#include <fmt/format.h>

#include <stdexcept>

/// The settings and data of a .rpat file.
inline rpat::Result read_case(const std::string& path) {
    rpat::Result result =
        rpat::Analyzer().analyze({.path = path, .depth = rpat::Depth::Data}, rpat::DiskFiles());
    if (!has_failures(result)) {
        throw std::runtime_error(path + " cannot be read");
    }
    return result;
}

/// A JSON array with the range at each horizon.
inline std::string ranges_json(const rpat::Forecast& forecast) {
    std::vector<std::string> ranges;
    ranges.reserve(forecast.horizons.size());
    for (const auto& [horizon, range] : forecast.horizons) {
        ranges.push_back(
            fmt::format(R"({{"low":{},"low_50":{},"median":{},"high_50":{},"high":{}}})", range.low,
                        range.lower_quartile, range.median, range.upper_quartile, range.high));
    }
    return fmt::format("[{}]", fmt::join(ranges, ","));
}
