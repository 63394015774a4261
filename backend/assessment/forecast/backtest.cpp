#include "assessment/forecast/backtest.h"

#include "core/parallel.h"

#include <boost/math/distributions/binomial.hpp>

namespace rpat {
namespace {

/// The cuts and horizons, with their forecasts still to be made.
std::vector<PastForecast> past_cuts(const History& data) {
    constexpr double fewest_before = 10;
    const double from = data.observed_from.value_or(0);
    const double span = observed_time(data);

    std::vector<PastForecast> cuts;
    for (const double share : {0.4, 0.5, 0.6, 0.7, 0.8}) {
        const double cut = nearest_cut(data, from + share * span);
        const double until = nearest_cut(data, cut + 0.2 * span);
        const double before = failures_by(data, cut);
        const bool repeats = !cuts.empty() && cuts.back().cut == cut;
        if (before >= fewest_before && span > 0 && cut > from && until > cut && !repeats) {
            cuts.push_back({.cut = cut, .horizon = until - cut, .failures_before = before});
        }
    }
    return cuts;
}

/// Whether so many misses would come by chance less than one time in ten.
bool too_many_misses(const TrackRecord& record) {
    const auto made = static_cast<double>(record.forecasts.size());
    const auto held = static_cast<double>(record.held);
    return made - held >= 2 && cdf(boost::math::binomial(made, record.level), held) < 0.1;
}

} // namespace

TrackRecord backtest(const History& data, const Predictand& count, double level) {
    const std::vector<PastForecast> cuts = past_cuts(data);
    std::vector<std::optional<Quantiles>> forecasts(cuts.size());
    parallel_for(cuts.size(), [&](std::size_t index) {
        forecasts[index] =
            count.forecast(history_until(data, cuts[index].cut), cuts[index].horizon);
    });

    TrackRecord record{.level = level, .too_short = cuts.empty()};
    for (std::size_t index = 0; index < cuts.size(); ++index) {
        if (const std::optional<Quantiles>& forecast = forecasts[index]) {
            PastForecast& past = record.forecasts.emplace_back(cuts[index]);
            past.forecast = *forecast;
            past.actual = count.outcome(past.cut, nearest_cut(data, past.cut + past.horizon));
            record.held += past.held() ? 1 : 0;
        }
    }
    record.poor = too_many_misses(record);
    return record;
}

TrackRecord backtest_failures(const History& data, const ForecastOptions& options) {
    const auto forecast = [&](const History& known, double horizon) -> std::optional<Quantiles> {
        ForecastOptions then = options;
        then.settings.horizons = {horizon};
        then.horizons_only = true;
        const Forecast made = make_forecast(known, then);
        return made.missing ? std::nullopt : std::optional(made.horizons.front().failures);
    };
    const auto outcome = [&data](double cut, double until) {
        return failures_by(data, until) - failures_by(data, cut);
    };
    return backtest(data, {forecast, outcome}, options.settings.level);
}

} // namespace rpat
