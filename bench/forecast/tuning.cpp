// forecast_tuning FILE.rpat...
// Forecasts each file's horizons under every candidate for the tuned constants. Prints one line of
// JSON for each file.
#include "../helpers/cases.h"
#include "core/parallel.h"
#include "spec/spec.h"

#include <fmt/format.h>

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

std::string trial_json(const rpat::Result& result, const Tuning& tuning) {
    const rpat::Settings& settings = result.spec->settings;
    const rpat::Forecast forecast =
        make_forecast(failures_of(result), {settings.model, settings.forecast, true, tuning, {}});
    return fmt::format(
        R"({{"tuning":"penalty {}, steepness {}, centring {}","shipped":{},"ranges":{}}})",
        tuning.shape_penalty, tuning.steepness_sd, tuning.drift_centring, tuning == Tuning{},
        ranges_json(forecast));
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<Tuning> tunings = candidates();
    for (const std::string& path : std::vector<std::string>(argv + 1, argv + argc)) {
        const rpat::Result result = read_case(path);
        std::vector<std::string> trials(tunings.size());
        rpat::parallel_for(trials.size(),
                           [&](std::size_t i) { trials[i] = trial_json(result, tunings[i]); });
        fmt::print("[{}]\n", fmt::join(trials, ","));
    }
    return 0;
}
