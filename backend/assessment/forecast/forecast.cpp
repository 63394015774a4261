#include "assessment/forecast/forecast.h"

#include "core/parallel.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat {
namespace {

/// Why the history cannot carry a forecast, if it cannot.
std::string too_little_history(const History& data) {
    constexpr std::size_t fewest_failures = 5;
    constexpr std::size_t fewest_periods = 3;

    const std::size_t failures = failure_count(data);
    if (failures < fewest_failures) {
        return fmt::format("A forecast needs at least {} failures, and the data has {}.",
                           fewest_failures, failures);
    }
    if (data.counts && data.counts->counts.size() < fewest_periods) {
        return fmt::format("A forecast needs at least {} periods, and the data has {}.",
                           fewest_periods, data.counts->counts.size());
    }
    return data.end > 0 ? "" : "A forecast needs a history that covers some time.";
}

/// The nearest calendar span for dated data in days, else 1, 2 or 5 times a power of ten.
double round_horizon(double time, const History& data) {
    const double power = std::pow(10, std::floor(std::log10(time)));
    std::vector<double> choices{power, 2 * power, 5 * power, 10 * power};
    if (data.calendar && data.calendar->seconds_per_unit == seconds_per_day && time > 5 &&
        time < 2500) {
        choices = {7, 14, 30, 60, 90, 180, 365, 730, 1825};
    }
    return *std::min_element(choices.begin(), choices.end(), [time](double left, double right) {
        return std::abs(std::log(left / time)) < std::abs(std::log(right / time));
    });
}

/// From about a twelfth to two fifths of the history, and no shorter than about a period.
std::vector<double> default_horizons(const History& data) {
    const double shortest =
        data.counts ? data.end / static_cast<double>(data.counts->counts.size()) : 0;
    std::vector<double> horizons;
    for (const double share : {0.08, 0.18, 0.4}) {
        horizons.push_back(round_horizon(std::max(share * data.end, shortest), data));
    }
    horizons.erase(std::unique(horizons.begin(), horizons.end()), horizons.end());
    return horizons;
}

std::vector<HorizonForecast> forecasts_at(const std::vector<double>& horizons,
                                          const forecasting::Futures& futures, double level) {
    std::vector<HorizonForecast> forecasts(horizons.size());
    parallel_for(horizons.size(), [&](std::size_t index) {
        forecasts[index] = {horizons[index], futures.failures_within(horizons[index], level)};
    });
    return forecasts;
}

std::vector<double> fan_steps(double longest) {
    constexpr int steps = 24;
    std::vector<double> waits;
    for (int step = 0; step <= steps; ++step) {
        waits.push_back(step == steps ? longest : longest * step / steps);
    }
    return waits;
}

void add_present_state(Forecast& forecast, const History& data) {
    const double longest_told = 100 * data.end;
    std::vector<double> mtbfs;
    std::vector<double> remaining;
    for (const forecasting::Future& future : forecast.futures.paths) {
        const double mtbf = forecast.futures.waits[1] / future.expected[1];
        mtbfs.push_back(mtbf > longest_told ? std::numeric_limits<double>::infinity() : mtbf);
        remaining.push_back(future.known_faults
                                ? *future.known_faults
                                : forecasting::realised_count(future, future.total));
    }
    forecast.mtbf = forecasting::spread_of(std::move(mtbfs), forecast.level);
    forecast.remaining_faults = forecasting::whole_spread_of(std::move(remaining), forecast.level);
}

std::vector<ModelWeight> model_weights(const forecasting::Fits& fits,
                                       const std::vector<double>& weights) {
    std::vector<ModelWeight> models;
    for (std::size_t index = 0; index < fits.size(); ++index) {
        const Fit& fit = *fits[index];
        if (is_usable(fit)) {
            models.push_back({fit.model->name, weights[index], total_faults_of(fit).has_value()});
        }
    }
    std::stable_sort(models.begin(), models.end(), [](const auto& left, const auto& right) {
        return left.weight > right.weight;
    });
    return models;
}

Diagnostics forecast_cautions(const History& data, const ForecastSettings& settings) {
    constexpr std::size_t backtested_failures = 10;

    Diagnostics cautions;
    if (failure_count(data) < backtested_failures) {
        cautions.push_back(warning_at(
            "data", "few-failures-to-forecast",
            fmt::format("The forecast rests on only {} failures. Treat it as a rough guide until "
                        "there are {} or more.",
                        failure_count(data), backtested_failures)));
    }
    const auto longest = std::max_element(settings.horizons.begin(), settings.horizons.end());
    if (longest != settings.horizons.end() && *longest > data.end) {
        cautions.push_back(info_at(
            "forecast.horizons", "long-horizon",
            fmt::format("A horizon of {} is longer than the history of {}. That far ahead, the "
                        "forecast rests on the models' assumptions more than on the data.",
                        format_duration(*longest, data.unit),
                        format_duration(data.end, data.unit))));
    }
    return cautions;
}

void add_irregularities(Forecast& forecast, const History& data, double start) {
    forecast.regime_change = find_regime_change(data, start);
    forecast.sudden_stop = find_sudden_stop(data);
    forecast.late_surge = find_late_surge(data, 1 / forecast.mtbf.median);

    if (forecast.regime_change) {
        forecast.diagnostics.push_back(regime_diagnostic(*forecast.regime_change, data));
    }
    if (forecast.sudden_stop) {
        forecast.diagnostics.push_back(sudden_stop_diagnostic(*forecast.sudden_stop, data));
    }
    if (forecast.late_surge) {
        forecast.diagnostics.push_back(late_surge_diagnostic(*forecast.late_surge, data));
    }
}

Forecast no_forecast(std::string reason, double level) {
    return {.reason = reason,
            .level = level,
            .diagnostics = {info_at("forecast", "no-forecast", std::move(reason))}};
}

} // namespace

Forecast make_forecast(const History& data, const forecasting::Fits& fits,
                       const ForecastSettings& settings, const Cancellation& cancellation,
                       double start) {
    if (std::string reason = too_little_history(data); !reason.empty()) {
        return no_forecast(std::move(reason), settings.level);
    }
    forecasting::Ensemble ensemble = forecasting::make_ensemble(data, fits, {}, cancellation);
    if (ensemble.futures.paths.empty()) {
        return no_forecast("None of the selected models could be fitted, so there is no forecast. "
                           "Add others to `model.use`.",
                           settings.level);
    }

    Forecast forecast{.level = settings.level,
                      .weights = model_weights(fits, ensemble.weights),
                      .noise = ensemble.noise,

                      .futures = std::move(ensemble.futures),
                      .diagnostics = forecast_cautions(data, settings)};

    const std::vector<double> horizons =
        settings.horizons.empty() ? default_horizons(data) : settings.horizons;
    const double longest = *std::max_element(horizons.begin(), horizons.end());
    forecast.horizons = forecasts_at(horizons, forecast.futures, settings.level);
    forecast.fan = forecasts_at(fan_steps(longest), forecast.futures, settings.level);
    add_present_state(forecast, data);
    add_irregularities(forecast, data, start);
    return forecast;
}

} // namespace rpat
