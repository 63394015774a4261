#include "assessment/forecast/detail.h"

#include "core/parallel.h"

#include <algorithm>

namespace rpat {

ForecastDetail detail_of(const Forecast& forecast, const History& data) {
    constexpr int fan_steps = 24;
    double longest = 0;
    for (const HorizonForecast& each : forecast.horizons) {
        longest = std::max(longest, each.horizon);
    }

    const std::vector<double> waits = even_ends(longest, fan_steps);
    // A release's rate jumps when it ships and when it is replaced, and the prior expects that.
    const std::optional<RegimeChange> regime_change =
        forecast.has_prior() ? std::nullopt : find_regime_change(data);
    ForecastDetail detail{.fan = std::vector<HorizonForecast>(waits.size() + 1),
                          .mtbf = forecast.paths.mtbf(forecast.level),
                          .remaining_faults = forecast.paths.remaining_faults(forecast.level),
                          .regime_change = regime_change};
    parallel_for(waits.size(), [&](std::size_t step) {
        detail.fan[step + 1] = {waits[step],
                                forecast.paths.failures_within(waits[step], forecast.level)};
    });
    return detail;
}

} // namespace rpat
