#include "assessment/forecast/detail.h"

#include "core/parallel.h"

#include <algorithm>

namespace rpat {

std::vector<HorizonForecast> fan_until(double longest,
                                       const std::function<Quantiles(double wait)>& range_after) {
    constexpr std::size_t steps = 24;
    std::vector<HorizonForecast> fan(steps + 1);
    parallel_for(fan.size(), [&](std::size_t step) {
        const double wait = longest * (static_cast<double>(step) / steps);
        fan[step] = {wait, range_after(wait)};
    });
    return fan;
}

ForecastDetail detail_of(const Forecast& forecast, const History& data) {
    double longest = 0;
    for (const HorizonForecast& each : forecast.horizons) {
        longest = std::max(longest, each.horizon);
    }
    // A release's rate jumps when it ships and when it is replaced, and the prior expects that.
    const SamplePaths& paths = forecast.paths;
    return {.fan = fan_until(
                longest, [&](double wait) { return paths.failures_within(wait, forecast.level); }),
            .mtbf = paths.mtbf(forecast.level),
            .remaining_faults = paths.remaining_faults(forecast.level),
            .regime_change = forecast.has_prior() ? std::nullopt : find_regime_change(data)};
}

} // namespace rpat
