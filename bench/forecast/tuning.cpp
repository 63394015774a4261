// forecast_tuning FILE.rpat...
// Forecasts each file's horizons under every candidate for the tuned constants.
#include "../helpers/trials.h"
#include "assessment/forecast/forecast.h"

namespace {

using rpat::forecasting::Tuning;

std::vector<Tuning> candidates() {
    std::vector<Tuning> tunings;
    for (const double shape_penalty : {3.0, 5.0, 7.0}) {
        for (const double steepness_sd : {0.5, 1.0}) {
            for (const double drift_centring : {0.0, 0.25, 0.5}) {
                tunings.push_back({shape_penalty, steepness_sd, drift_centring});
            }
        }
    }
    return tunings;
}

std::string trial(const rpat::Result& result, const Tuning& tuning) {
    const rpat::Settings& settings = result.spec->settings;
    const rpat::Forecast forecast =
        make_forecast(failures_of(result), {.models = settings.model,
                                            .settings = settings.forecast,
                                            .horizons_only = true,
                                            .tuning = tuning});
    return rpat::bench::trial_json(fmt::format("penalty {}, steepness {}, centring {}",
                                               tuning.shape_penalty, tuning.steepness_sd,
                                               tuning.drift_centring),
                                   tuning == Tuning{}, rpat::bench::ranges_of(forecast));
}

} // namespace

int main(int argc, char** argv) {
    return rpat::bench::print_trials(argc, argv, candidates(), trial);
}
