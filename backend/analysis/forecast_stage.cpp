#include "analysis/forecast_stage.h"

#include "spec/spec.h"

namespace rpat {
namespace {

/// The track record has horizons of its own, so an edit to the file's leaves it standing.
ForecastStage::Inputs without_horizons(ForecastStage::Inputs inputs) {
    inputs.settings.horizons.clear();
    return inputs;
}

ForecastOptions options_for(const ForecastStage::Inputs& inputs, const Cancellation& cancellation) {
    return {.models = inputs.models, .settings = inputs.settings, .cancellation = cancellation};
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
        inputs, [&] { return make_forecast(data, options_for(inputs, cancellation)); });
    if (!result.forecast->missing) {
        result.forecast_detail =
            detail_.get(result.forecast, [&] { return detail_of(*result.forecast, data); });
    }

    const Goals goals{settings.cost, settings.target};
    if (goals.target || goals.cost) {
        result.decision = decision_.get({result.forecast, result.backlog, goals}, [&] {
            return decide({result.forecast->paths, result.backlog.get(), deadline_of(result)},
                          goals, settings.forecast.level);
        });
    }
}

bool ForecastStage::has_track_record(const Inputs& inputs) const {
    return track_record_.holds(without_horizons(inputs));
}

void ForecastStage::backtest(Result& result, const Inputs& inputs,
                             const Cancellation& cancellation) {
    result.track_record = track_record_.get(without_horizons(inputs), [&] {
        return backtest_failures(failures_of(result), options_for(inputs, cancellation));
    });
}

} // namespace rpat
