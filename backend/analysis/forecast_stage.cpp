#include "analysis/forecast_stage.h"

#include "assessment/releases/release_analysis.h"
#include "spec/spec.h"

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

std::optional<Undecided> why_no_plans(const Result& result) {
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
            const Decision decision =
                decide({result.forecast->paths, result.backlog.get(), deadline_of(result)}, goals,
                       settings.forecast.level);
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
