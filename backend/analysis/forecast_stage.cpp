#include "analysis/forecast_stage.h"

#include "assessment/releases/release_analysis.h"
#include "data/load.h"
#include "spec/spec.h"

#include <algorithm>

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

std::optional<Undecided> why_no_plans(const Result& result) {
    if (release_has_ended(result)) {
        return Undecided::ReleaseEnded;
    }
    if (is_continuous(result)) {
        return Undecided::ContinuousDevelopment;
    }
    return result.forecast->is_early() ? std::optional(Undecided::EarlyForecast) : std::nullopt;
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
    const Settings& settings = result.spec->settings;
    const History& data = failures_of(result);
    result.forecast = forecast_.get(
        inputs, [&] { return make_forecast(data, options_for(result, inputs, cancellation)); });
    if (!result.forecast->missing) {
        result.forecast_detail =
            detail_.get(result.forecast, [&] { return detail_of(*result.forecast, data); });
    }

    const Goals goals{settings.cost, settings.target};
    if (goals.target || goals.cost) {
        result.decision = decision_.get({result.forecast, result.backlog, goals}, [&] {
            const Decision decision = decide({result.forecast->paths, result.backlog.get(),
                                              deadline_of(result), result.data->failures->partial},
                                             goals, settings.forecast.level);
            const std::optional<Undecided> no_plans = why_no_plans(result);
            return no_plans ? without_plans(decision, *no_plans) : decision;
        });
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
