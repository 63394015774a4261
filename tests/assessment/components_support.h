#pragma once

#include "core/history.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rpat::testing {

/// Reports from each component's fault times, with no other attribute.
inline History component_reports(const std::map<std::string, std::vector<double>>& components,
                                 double end) {
    Attribute column;
    std::vector<std::pair<double, std::uint32_t>> reports;
    for (const auto& [name, times] : components) {
        for (const double time : times) {
            reports.emplace_back(time, static_cast<std::uint32_t>(column.levels.size()));
        }
        column.levels.push_back(name);
    }
    std::sort(reports.begin(), reports.end());

    std::vector<double> times;
    for (const auto& [time, code] : reports) {
        times.push_back(time);
        column.codes.push_back(code);
    }
    return {.times = times, .end = end, .unit = "days", .attributes = {.component = column}};
}

/// `count` faults at a steady pace.
inline std::vector<double> steady_faults(int count, double from, double to) {
    std::vector<double> times;
    times.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
        times.push_back(from + (to - from) * (i + 0.5) / count);
    }
    return times;
}

/// The faults up to `end` that lie exactly on a (1 - exp(-b t)).
inline std::vector<double> slowing_faults(int a, double b, double end) {
    std::vector<double> times = steady_faults(a, 0, 1);
    for (double& time : times) {
        time = -std::log1p(-time) / b;
    }
    std::erase_if(times, [end](double time) { return time > end; });
    return times;
}

/// 100 days in which the kernel and libc settle, and a driver that came late does not.
inline History three_component_port() {
    return component_reports({{"kernel", slowing_faults(200, 0.03, 100)},
                              {"libc", slowing_faults(80, 0.04, 100)},
                              {"driver", steady_faults(40, 70, 100)}},
                             100);
}

} // namespace rpat::testing
