#pragma once

#include "assessment/decision/decision.h"
#include "assessment/forecast/detail.h"
#include "core/random.h"
#include "models/model_info.h"

#include <cmath>
#include <functional>

namespace rpat::testing {

/// Simulated counts in 200 periods, with `failures` expected in all. `rate` is of the share of the
/// time that has passed. Each count's variance is 1 + `burst` times its mean.
inline History simulated_counts(Random& random, const std::function<double(double)>& rate,
                                double failures, double burst = 0) {
    constexpr int periods = 200;
    double total = 0;
    for (int period = 0; period < periods; ++period) {
        total += rate((period + 0.5) / periods);
    }
    PeriodCounts grouped;
    for (int period = 0; period < periods; ++period) {
        const double mean = failures * rate((period + 0.5) / periods) / total;
        grouped.period_ends.push_back(period + 1);
        grouped.counts.push_back(
            random.poisson(burst > 0 ? burst * random.gamma(mean / burst) : mean));
    }
    return {.counts = std::move(grouped), .end = periods};
}

/// Failures exactly where a (1 - e^(-b t)) passes each half count, so with no noise at all.
inline History ideal_decay(double a, double b, double end) {
    std::vector<double> times;
    for (int failure = 0; failure + 0.5 < -a * std::expm1(-b * end); ++failure) {
        times.push_back(-std::log1p(-(failure + 0.5) / a) / b);
    }
    return {.times = std::move(times), .end = end};
}

/// With no names, every model.
inline ForecastOptions options_with(std::vector<std::string> names = {},
                                    const ForecastSettings& settings = {}) {
    if (names.empty()) {
        for (const ModelInfo* model : all_models()) {
            names.push_back(model->name);
        }
    }
    return {.models = {.use = std::move(names)}, .settings = settings};
}

inline Forecast forecast_of(const History& data, const ForecastSettings& settings = {},
                            const std::vector<std::string>& names = {}) {
    return make_forecast(data, options_with(names, settings));
}

inline TargetOutlook outlook_for(const SamplePaths& paths, const TargetSettings& target) {
    return target_outlook({paths}, target, 0.9);
}

} // namespace rpat::testing
