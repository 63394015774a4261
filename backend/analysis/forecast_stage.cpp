#include "analysis/forecast_stage.h"

#include "assessment/releases/release_analysis.h"
#include "data/load.h"
#include "spec/spec.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// The track record has horizons of its own, so an edit to the file's leaves it standing.
ForecastStage::Inputs without_horizons(ForecastStage::Inputs inputs) {
    inputs.settings.horizons.clear();
    return inputs;
}

ForecastOptions options_for(const Result& result, const ForecastStage::Inputs& inputs,
                            const Cancellation& cancellation) {
    const std::optional<CurrentRelease>& current = result.releases->current;
    return {.models = inputs.models,
            .settings = inputs.settings,
            .cancellation = cancellation,
            .prior = current ? &current->prior : nullptr};
}

bool release_has_ended(const Result& result) {
    const ReleaseAnalysis& releases = *result.releases;
    if (!releases.current || !result.data->resolved.found_in.empty()) {
        return false;
    }
    const auto later =
        releases.list.begin() + static_cast<std::ptrdiff_t>(releases.current->index) + 1;
    return std::any_of(later, releases.list.end(),
                       [](const ListedRelease& one) { return one.dated; });
}

Prospects prospects_of(const Result& result) {
    const Forecast& forecast = *result.forecast;
    Prospects prospects{forecast.paths, result.backlog.get(), deadline_of(result),
                        tracker_of(result).partial};
    // A release's first few reports come before it is in use, so their rate shows nothing.
    if (!forecast.missing || (forecast.is_too_short() && !result.releases->current)) {
        prospects.exposure = exposure_of(failures_of(result));
    }
    return prospects;
}

/// A forecast from earlier releases follows their use, which no clean run describes.
bool wants_clean_wait(const Result& result) {
    return result.decision && result.decision->target && !result.releases->current &&
           lacks_only_time(*result.decision->target);
}

std::optional<Undecided> why_no_plans(const Result& result) {
    if (release_has_ended(result)) {
        return Undecided::ReleaseEnded;
    }
    if (is_continuous(result)) {
        return Undecided::ContinuousDevelopment;
    }
    return result.forecast->is_early() ? std::optional(Undecided::EarlyForecast) : std::nullopt;
}

Goals goals_of(const Result& result) {
    return {result.spec->settings.cost, result.spec->settings.target};
}

Decision decision_for(const Result& result, double least_wait) {
    Prospects prospects = prospects_of(result);
    prospects.least_wait = least_wait;
    const Decision decision =
        decide(prospects, goals_of(result), result.spec->settings.forecast.level);
    const std::optional<Undecided> no_plans = why_no_plans(result);
    return no_plans ? without_plans(decision, *no_plans) : decision;
}

} // namespace

ForecastStage::Inputs ForecastStage::inputs_of(const Result& result) {
    const Settings& settings = result.spec->settings;
    return {result.data, settings.model, settings.forecast};
}

bool ForecastStage::has_forecast(const Inputs& inputs) const {
    return forecast_.holds(inputs);
}

void ForecastStage::forecast(Result& result, const Inputs& inputs,
                             const Cancellation& cancellation) {
    const History& data = failures_of(result);
    result.forecast = forecast_.get(
        inputs, [&] { return make_forecast(data, options_for(result, inputs, cancellation)); });
    if (!result.forecast->missing) {
        result.forecast_detail =
            detail_.get(result.forecast, [&] { return detail_of(*result.forecast, data); });
    }

    const Goals goals = goals_of(result);
    if (goals.target || goals.cost) {
        result.decision = decision_.get({result.forecast, result.backlog, goals},
                                        [&] { return decision_for(result, 0); });
    }
}

bool ForecastStage::has_clean_wait(const Result& result, const Inputs& inputs) const {
    return !wants_clean_wait(result) ||
           clean_wait_.holds({without_horizons(inputs), result.spec->settings.target});
}

void ForecastStage::find_clean_wait(Result& result, const Inputs& inputs,
                                    const Cancellation& cancellation) {
    if (!wants_clean_wait(result)) {
        return;
    }
    const Settings& settings = result.spec->settings;
    result.clean_wait = clean_wait_.get({without_horizons(inputs), settings.target}, [&] {
        return clean_wait(failures_of(result), options_for(result, inputs, cancellation),
                          settings.target.value());
    });

    // The paths only estimate when a verdict will turn, and may put that before the best case.
    const TargetOutlook& target = result.decision->target.value();
    const double wait = result.clean_wait->wait;
    const double told = target.at_constant_rate ? target.shortfall : target.met_wait.median;
    if (std::isfinite(wait) && told < wait && !result.clean_wait->looks_like_pause) {
        result.decision = delayed_.get({result.decision, result.clean_wait},
                                       [&] { return decision_for(result, wait); });
    }
}

bool ForecastStage::has_track_record(const Inputs& inputs) const {
    return track_record_.holds(without_horizons(inputs));
}

void ForecastStage::backtest(Result& result, const Inputs& inputs,
                             const Cancellation& cancellation) {
    result.track_record = track_record_.get(without_horizons(inputs), [&] {
        return backtest_failures(failures_of(result), options_for(result, inputs, cancellation));
    });
}

} // namespace rpat
