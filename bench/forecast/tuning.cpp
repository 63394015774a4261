// forecast_tuning FILE.rpat...
// Forecasts each file's first horizon under every candidate for the tuned constants, and prints
// one line of JSON for each file and candidate.
#include "analysis/analyzer.h"
#include "assessment/forecast/ensemble.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <span>

namespace {

using rpat::forecasting::Tuning;

std::vector<Tuning> candidates() {
    std::vector<Tuning> tunings;
    for (const double wave_length : {0.1, 0.2, 0.4}) {
        for (const double parameter_penalty : {1.0, 2.0, 3.0}) {
            for (const double steepness_doubt : {0.5, 1.0}) {
                tunings.push_back({wave_length, parameter_penalty, steepness_doubt});
            }
        }
    }
    return tunings;
}

bool print_forecasts(const std::string& path) {
    const rpat::Result result =
        rpat::Analyzer().analyze({.path = path, .depth = rpat::Depth::Fits}, rpat::DiskFiles());
    if (!rpat::has_failures(result) || result.spec->settings.forecast.horizons.empty()) {
        return false;
    }
    const rpat::ForecastSettings& settings = result.spec->settings.forecast;
    rpat::forecasting::Fits fits;
    for (const rpat::ModelResult& model : result.models) {
        fits.push_back(model.fit);
    }

    for (const Tuning& tuning : candidates()) {
        const rpat::forecasting::Futures futures =
            make_ensemble(rpat::failures_of(result), fits, tuning, {}).futures;
        if (futures.paths.empty()) {
            return false;
        }
        const rpat::Spread spread = futures.failures_within(settings.horizons[0], settings.level);
        fmt::print(R"({{"tuning":"wave length {}, penalty {}, steepness doubt {}","shipped":{},)"
                   R"("low":{},"low_50":{},"high_50":{},"high":{}}})"
                   "\n",
                   tuning.wave_length, tuning.parameter_penalty, tuning.steepness_doubt,
                   tuning == Tuning{}, spread.low, spread.lower_quartile, spread.upper_quartile,
                   spread.high);
    }
    return true;
}

} // namespace

int main(int argc, char** argv) {
    for (const char* path : std::span(argv, argc).subspan(1)) {
        if (!print_forecasts(path)) {
            fmt::print(stderr, "{} gives no forecast\n", path);
            return 1;
        }
    }
    return 0;
}
