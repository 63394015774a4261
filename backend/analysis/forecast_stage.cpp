#include "analysis/forecast_stage.h"

#include "spec/spec.h"

namespace rpat {
namespace {

/// The track record has horizons of its own, so an edit to the file's leaves it standing.
ForecastStage::Inputs without_horizons(ForecastStage::Inputs inputs) {
    inputs.settings.horizons.clear();
    return inputs;
}

double numeric_start(const DataSettings& data) {
    return data.start && data.start->kind == Moment::Kind::Number ? data.start->value : 0;
}

} // namespace

ForecastStage::Inputs ForecastStage::inputs_of(const Result& result) {
    const Settings& settings = result.spec->settings;
    Inputs inputs{.data = result.data, .models = settings.model, .settings = settings.forecast};
    for (const ModelResult& model : result.models) {
        inputs.fits.push_back(model.fit);
    }
    return inputs;
}

bool ForecastStage::has_forecast(const Inputs& inputs) const {
    return forecast_.holds(inputs);
}

void ForecastStage::forecast(Result& result, const Inputs& inputs,
                             const Cancellation& cancellation) {
    const Settings& settings = result.spec->settings;
    const History& data = failures_of(result);
    result.forecast = forecast_.get(inputs, [&] {
        return make_forecast(data, inputs.fits, inputs.settings, cancellation,
                             numeric_start(settings.data));
    });

    if (settings.target || settings.cost) {
        result.decision = decision_.get({result.forecast, {settings.cost, settings.target}}, [&] {
            return decide(*result.forecast, data, settings.target, settings.cost,
                          settings.forecast.level);
        });
    }
}

bool ForecastStage::has_track_record(const Inputs& inputs) const {
    return track_record_.holds(without_horizons(inputs));
}

void ForecastStage::backtest(Result& result, const Inputs& inputs,
                             const Cancellation& cancellation) {
    result.track_record = track_record_.get(without_horizons(inputs), [&] {
        return make_track_record(failures_of(result), inputs.fits, inputs.models, inputs.settings,
                                 cancellation);
    });
}

} // namespace rpat
