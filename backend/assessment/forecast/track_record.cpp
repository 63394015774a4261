#include "assessment/forecast/track_record.h"

#include "core/parallel.h"
#include "core/text.h"

#include <boost/math/distributions/binomial.hpp>
#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

constexpr double fewest_before_cut = 10;

/// The cuts and horizons, with their forecasts still to be made.
std::vector<PastForecast> past_cuts(const History& data) {
    constexpr std::size_t fewest_periods = 3;
    const double earliest = data.counts && data.counts->period_ends.size() >= fewest_periods
                                ? data.counts->period_ends[fewest_periods - 1]
                                : 0;

    std::vector<PastForecast> cuts;
    for (const double share : {0.4, 0.5, 0.6, 0.7, 0.8}) {
        const double cut = forecasting::nearest_cut(data, share * data.end);
        const double until = forecasting::nearest_cut(data, cut + 0.2 * data.end);
        const double before = failures_by(data, cut);
        const bool repeats = !cuts.empty() && cuts.back().cut == cut;
        if (before >= fewest_before_cut && cut >= earliest && cut > 0 && until > cut && !repeats) {
            cuts.push_back({.cut = cut,
                            .horizon = until - cut,
                            .failures_before = before,
                            .actual = failures_by(data, until) - before});
        }
    }
    return cuts;
}

/// Starts each search afresh, so that nothing of the later data reaches the earlier forecast.
forecasting::Fits refit_to(const History& history, const forecasting::Fits& fits,
                           const ModelSettings& models, const Cancellation& cancellation) {
    forecasting::Fits refits(fits.size());
    parallel_for(fits.size(), [&](std::size_t index) {
        const Fit& fit = *fits[index];
        if (fit.status == FitStatus::NotApplicable) {
            refits[index] = fits[index];
            return;
        }
        const FitOptions options = fit_options_for(models, fit.model->name, cancellation);
        refits[index] = std::make_shared<const Fit>(fit_model(*fit.model, history, options));
    });
    return refits;
}

/// Whether so many misses would come by chance less than one time in ten.
bool too_many_misses(const TrackRecord& record) {
    const auto made = static_cast<double>(record.forecasts.size());
    const auto held = static_cast<double>(record.held);
    return made - held >= 2 && cdf(boost::math::binomial(made, record.level), held) < 0.1;
}

Diagnostic poor_record_warning(const TrackRecord& record) {
    const auto above = static_cast<std::size_t>(
        std::count_if(record.forecasts.begin(), record.forecasts.end(),
                      [](const PastForecast& past) { return past.actual > past.forecast.high; }));
    const std::size_t missed = record.forecasts.size() - record.held;
    const char* direction = above == 0 ? ": fewer failures came than forecast" : "";
    if (above == missed) {
        direction = ": more failures came than forecast";
    }
    return warning_at(
        "forecast", "poor-track-record",
        fmt::format("{} of {} forecasts made earlier in this data missed their {} range{}. Allow "
                    "a wider margin than the ranges show.",
                    missed, record.forecasts.size(), format_percent(record.level), direction));
}

} // namespace

TrackRecord make_track_record(const History& data, const forecasting::Fits& fits,
                              const ModelSettings& models, const ForecastSettings& settings,
                              const Cancellation& cancellation) {
    const std::vector<PastForecast> cuts = past_cuts(data);
    std::vector<std::optional<Spread>> outcomes(cuts.size());
    parallel_for(cuts.size(), [&](std::size_t index) {
        const History history = history_until(data, cuts[index].cut);
        const forecasting::Ensemble ensemble = forecasting::make_ensemble(
            history, refit_to(history, fits, models, cancellation), {}, cancellation);
        if (!ensemble.futures.paths.empty()) {
            outcomes[index] = ensemble.futures.failures_within(cuts[index].horizon, settings.level);
        }
    });

    TrackRecord record{.level = settings.level};
    for (std::size_t index = 0; index < cuts.size(); ++index) {
        if (const std::optional<Spread>& outcome = outcomes[index]) {
            PastForecast& past = record.forecasts.emplace_back(cuts[index]);
            past.forecast = *outcome;
            record.held += past.held() ? 1 : 0;
        }
    }

    if (record.forecasts.empty()) {
        record.reason = cuts.empty() ? "The history is too short to test earlier forecasts on."
                                     : "No selected model could be fitted to the earlier data.";
    } else if (too_many_misses(record)) {
        record.poor = true;
        record.diagnostics.push_back(poor_record_warning(record));
    }
    return record;
}

} // namespace rpat
