#include "assessment/forecast/forecast.h"

#include "assessment/forecast/lattice.h"
#include "assessment/forecast/sampler.h"
#include "assessment/releases/prior.h"
#include "core/parallel.h"
#include "estimation/shared_observations.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

using forecasting::Hypothesis;

std::optional<NoForecast> lack_in(const History& data) {
    if (failure_count(data) < fewest_forecast_failures) {
        return NoForecast::TooFewFailures;
    }
    if (observed_time(data) <= 0) {
        return NoForecast::OneMoment;
    }
    if (data.counts && data.counts->counts.size() < fewest_forecast_periods) {
        return NoForecast::TooFewPeriods;
    }
    return std::nullopt;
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

/// One model's part in the forecast.
struct Candidate {
    Fit fit;
    std::optional<forecasting::RateCurve> curve;
    std::vector<Hypothesis> hypotheses;
};

/// A parameter that the user sets, such as a fault total, is about all the failures.
History failures_to_fit(const History& observed, const ModelSettings& models) {
    const std::size_t stride =
        1 + failure_count(observed) / forecasting::choices::most_fitted_failures;
    if (stride == 1 || !observed.times || !models.parameters.empty()) {
        return observed;
    }
    std::vector<double> times;
    for (std::size_t i = (observed.times->size() - 1) % stride; i < observed.times->size();
         i += stride) {
        times.push_back((*observed.times)[i]);
    }
    return history_of(observed, std::move(times));
}

/// Each search starts afresh, so that a forecast depends on its own data alone.
std::vector<Candidate> fit_candidates(const History& observed, const std::vector<double>& waits,
                                      const ForecastOptions& options) {
    const PeriodCounts periods = forecasting::forecast_periods(observed);
    const std::vector<std::string>& names = options.models.use;
    std::vector<Candidate> candidates(names.size());
    const History fitted = failures_to_fit(observed, options.models);
    SharedObservations shared;
    parallel_for(names.size(), [&](std::size_t index) {
        options.cancellation.check();
        auto& [fit, curve, hypotheses] = candidates[index];
        FitOptions fitting = fit_options_for(options.models, names[index], options.cancellation);
        fitting.with_mse = false;
        fitting.shared = &shared;
        fit = fit_model(*find_model(names[index]), fitted, fitting);

        // A model that has turned into another on the list would count that one twice.
        if (std::find(names.begin(), names.end(), fit.limit) == names.end()) {
            curve = forecasting::rate_curve_of(fit, fitted, periods, waits);
        }
        if (curve) {
            hypotheses = forecasting::weigh_hypotheses(*curve, periods, options.tuning);
        }
    });

    const auto is_smooth = [](const Candidate& one) {
        return one.curve && !one.curve->ends_at_cliff;
    };
    if (std::any_of(candidates.begin(), candidates.end(), is_smooth)) {
        for (Candidate& candidate : candidates) {
            candidate.hypotheses.resize(is_smooth(candidate) ? candidate.hypotheses.size() : 0);
        }
    }
    return candidates;
}

/// Gives each hypothesis its share of the paths, to the nearest one, and `forecast` the weights.
std::vector<const Hypothesis*> share_out_paths(const std::vector<Candidate>& candidates,
                                               Forecast& forecast) {
    double best = -std::numeric_limits<double>::infinity();
    double total = 0;
    for (const Candidate& candidate : candidates) {
        for (const Hypothesis& hypothesis : candidate.hypotheses) {
            best = std::max(best, hypothesis.log_weight);
        }
    }
    for (const Candidate& candidate : candidates) {
        for (const Hypothesis& hypothesis : candidate.hypotheses) {
            total += std::exp(hypothesis.log_weight - best);
        }
    }

    std::vector<const Hypothesis*> of_path;
    double due = 0;
    for (const Candidate& candidate : candidates) {
        if (!is_usable(candidate.fit)) {
            continue;
        }
        forecast.paths.countable |= total_faults_of(candidate.fit).has_value();
        forecast.weights.push_back({candidate.fit.model->name});
        for (const Hypothesis& hypothesis : candidate.hypotheses) {
            const double weight = std::exp(hypothesis.log_weight - best) / total;
            forecast.weights.back().weight += weight;
            forecast.dispersion += weight * hypothesis.noise.overdispersion;
            forecast.drift += weight * forecasting::drift_within_history(hypothesis.noise);
            due += weight * forecasting::path_count;
            of_path.resize(static_cast<std::size_t>(std::lround(due)), &hypothesis);
        }
    }
    std::stable_sort(forecast.weights.begin(), forecast.weights.end(),
                     [](const auto& one, const auto& other) { return one.weight > other.weight; });
    return of_path;
}

double reach_of(const std::vector<double>& horizons, const ForecastOptions& options) {
    return options.horizons_only ? *std::max_element(horizons.begin(), horizons.end()) : INFINITY;
}

Forecast with_horizons(Forecast forecast, const std::vector<double>& horizons, double level) {
    forecast.level = level;
    for (const double horizon : horizons) {
        forecast.horizons.push_back({horizon, forecast.paths.failures_within(horizon, level)});
    }
    return forecast;
}

Forecast forecast_by_models(const History& data, const ForecastOptions& options) {
    const double level = options.settings.level;
    if (const std::optional<NoForecast> lack = lack_in(data)) {
        return {.missing = lack, .level = level};
    }

    const std::vector<double> horizons = horizons_for(data, options.settings);
    const History observed = observed_part(data);
    Forecast forecast{.paths = forecasting::path_grid(observed.end, reach_of(horizons, options))};
    forecast.paths.elapsed = data.end;
    forecast.paths.found = failures_by(data, data.end);
    const std::vector<Candidate> candidates =
        fit_candidates(observed, forecast.paths.waits, options);
    const std::vector<const Hypothesis*> hypotheses = share_out_paths(candidates, forecast);
    if (hypotheses.empty()) {
        return {.missing = NoForecast::NoModelFits, .level = level};
    }

    forecast.late_change = find_late_change(observed);
    forecasting::draw_paths(forecast.paths, hypotheses, forecast.late_change, options.tuning);
    return with_horizons(std::move(forecast), horizons, level);
}

} // namespace

Forecast make_forecast(const History& data, const ForecastOptions& options) {
    const std::optional<NoPrior> no_prior =
        options.prior == nullptr ? std::nullopt
                                 : why_no_prior(*options.prior, data, options.models);
    if (options.prior == nullptr || no_prior) {
        Forecast forecast = forecast_by_models(data, options);
        forecast.no_prior = no_prior;
        return forecast;
    }
    const std::vector<double> horizons =
        options.settings.horizons.empty() ? release_horizons(data) : options.settings.horizons;
    return with_horizons(forecast_with_prior(*options.prior, data, reach_of(horizons, options)),
                         horizons, options.settings.level);
}

double time_at(const Moment& moment, const History& data) {
    if (moment.kind == Moment::Kind::Number || !is_dated(data)) {
        return moment.value;
    }
    const double instant = moment.value + (moment.kind == Moment::Kind::Date ? seconds_per_day : 0);
    return time_of(data, instant);
}

std::vector<double> horizons_for(const History& data, const ForecastSettings& settings) {
    if (!settings.horizons.empty()) {
        return settings.horizons;
    }
    const double period =
        data.counts ? data.end / static_cast<double>(data.counts->counts.size()) : 0;
    std::vector<double> horizons;
    for (const double share : {0.08, 0.18, 0.4}) {
        horizons.push_back(round_horizon(std::max(share * data.end, period), data));
    }
    horizons.erase(std::unique(horizons.begin(), horizons.end()), horizons.end());
    return horizons;
}

} // namespace rpat
