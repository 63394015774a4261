// What must hold for every model, checked over the whole registry with fixed seeds.
#include "core/random.h"
#include "estimation/objective.h"
#include "estimation/sketch.h"
#include "models/simulate.h"
#include "models/solution.h"
#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat::estimation {
namespace {

using testing::from_counts;
using testing::from_intervals;

constexpr std::array<Method, 2> both_methods{Method::MaximumLikelihood, Method::LeastSquares};

/// Exponential intervals whose mean changes by `growth` with each failure.
History drifting_intervals(std::size_t failures, double growth, std::uint64_t seed) {
    Random random(seed);
    std::vector<double> intervals;
    for (double mean = 1; intervals.size() < failures; mean *= growth) {
        intervals.push_back(mean * random.exponential());
    }
    return from_intervals(intervals, intervals.back() / 2);
}

History in_unequal_periods(const History& data) {
    std::vector<double> ends;
    for (const double share : {0.01, 0.05, 0.1, 0.11, 0.2, 0.35, 0.36, 0.5, 0.8, 0.82, 1.0}) {
        ends.push_back(share * data.end);
    }
    return {.counts = count_in_periods(data.times.value_or(std::vector<double>{}), ends),
            .end = data.end};
}

std::vector<History> ordinary_data_for(const ModelInfo& model) {
    std::vector<History> sets{testing::ntds(), drifting_intervals(120, 1.02, 1),
                              drifting_intervals(60, 0.97, 2)};
    if (model.family == Family::Nhpp) {
        sets.push_back(in_unequal_periods(sets[1]));
    }
    return sets;
}

History in_unit(History data, double factor) {
    for (double& time : data.times ? *data.times : data.counts->period_ends) {
        time *= factor;
    }
    data.end *= factor;
    return data;
}

Fit fit_with_intervals(const ModelInfo& model, const History& data, Method method, double level) {
    Fit fit = fit_model(model, data, {.method = method});
    add_intervals(fit, data, {.method = method}, level);
    return fit;
}

/// The MTBF at the end of the data.
double outlook(const Fit& fit, const History& data) {
    return fit.nhpp ? 1 / fit.nhpp->intensity(data.end)
                    : fit.hazard->mtbf(static_cast<double>(failure_count(data) + 1));
}

void check_derivatives_at(const ObjectiveFunction& function, const Position& position,
                          std::size_t size) {
    constexpr double step = 1e-5;
    const SecondOrderJet exact = function(position);
    for (std::size_t i = 0; i < size; ++i) {
        Position above = position;
        Position below = position;
        above[i] += step;
        below[i] -= step;
        const SecondOrderJet slope = (function(above) - function(below)) / (2 * step);
        CHECK(exact.gradient[i] == Approx(slope.value).epsilon(1e-5).margin(1e-4));
        for (std::size_t j = 0; j <= i; ++j) {
            CHECK(exact.hessian[i * (i + 1) / 2 + j] ==
                  Approx(slope.gradient[j]).epsilon(1e-4).margin(1e-3));
        }
    }
}

void check_derivatives(const ModelInfo& model, const History& data, Method method) {
    const Observations observed = observe(model, data, method);
    const Space space(model.form->coordinates(observed.frame));
    const Objective objective(model, observed, observed.sample, {});
    Random random(3);
    for (const double distance : {0.02, 0.5, 2.5}) {
        Position position = space.start();
        for (std::size_t i = 0; i < space.size(); ++i) {
            const double low =
                std::max(space.box().low[i],
                         space[i].low_end == models::Coordinate::End::Bound ? 0 : position[i]);
            position[i] = low + std::min(distance, space.box().high[i] - low) *
                                    (0.3 + 0.6 * random.uniform());
        }
        const models::Point point = space.point_at(position);
        CHECK(objective.profiled_jet(point).objective.value ==
              Approx(objective.profiled(point).objective));
        check_derivatives_at(objective.over(space), position, space.size());
    }
}

void check_same_number(std::optional<double> a, std::optional<double> b) {
    REQUIRE(a.has_value() == b.has_value());
    CHECK(a.value_or(0) == Approx(b.value_or(0)).epsilon(2e-3).margin(1e-6));
}

void check_unit_is_irrelevant(const ModelInfo& model, const History& data, Method method) {
    const Fit original = fit_with_intervals(model, data, method, 0.9);
    REQUIRE(original.log_likelihood);
    const double densities =
        original.view == View::Times ? static_cast<double>(failure_count(data)) : 0;
    for (const double factor : {1e-6, 1e6}) {
        const History scaled = in_unit(data, factor);
        const Fit fit = fit_with_intervals(model, scaled, method, 0.9);
        REQUIRE(fit.status == original.status);
        CHECK(fit.limit == original.limit);
        CHECK(fit.diagnostics.size() == original.diagnostics.size());
        CHECK(fit.log_likelihood.value_or(0) + densities * std::log(factor) ==
              Approx(original.log_likelihood.value_or(0)));
        CHECK(outlook(fit, scaled) / factor == Approx(outlook(original, data)).epsilon(1e-4));
        check_same_number(fit.remaining_faults.value, original.remaining_faults.value);
        check_same_number(fit.remaining_faults.low, original.remaining_faults.low);
        check_same_number(fit.remaining_faults.high, original.remaining_faults.high);
    }
}

/// Parameters away from every limit, for a history of about `failures`.
std::map<std::string, double> ordinary_parameters(const ModelInfo& model, double failures,
                                                  double end) {
    models::Solution truth{.frame = {.unit = end / 3, .end = 3, .failures = failures}};
    const std::vector<models::Coordinate> coordinates = model.form->coordinates(truth.frame);
    for (std::size_t i = 0; i < coordinates.size(); ++i) {
        truth.point[i] = std::min(i == 0 ? 2 : 0.7, 0.6 * coordinates[i].high);
    }
    const auto curve = models::curve_of(model, truth, std::nullopt).nhpp;
    truth.log_scale = curve ? std::log(failures / curve->mean_value(end)) : 1;

    const auto values = models::parameters_of(model, truth);
    std::map<std::string, double> named;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        named[model.parameters[i].name] = values[i];
    }
    return named;
}

void check_recovery(const ModelInfo& model) {
    constexpr std::size_t failures = 5000;
    constexpr double end = 300;
    const auto truth = ordinary_parameters(model, failures, end);
    const MadeCurve curve = make_curve(model, truth);
    const std::vector<double> times =
        curve.nhpp ? simulate_failures(*curve.nhpp, {.end = end}, 4)
                   : simulate_failures(*curve.hazard, {.failures = failures}, 4);
    const History data{.times = times, .end = curve.nhpp ? end : times.back()};

    const Fit fit = fit_with_intervals(model, data, Method::MaximumLikelihood, 0.999);
    for (const Estimate& estimate : fit.parameters) {
        INFO(estimate.name);
        CHECK(estimate.low.value_or(-HUGE_VAL) <= truth.at(estimate.name));
        CHECK(estimate.high.value_or(HUGE_VAL) >= truth.at(estimate.name));
    }
    const Fit at_truth = fit_model(model, data, {.parameters = {.fixed = truth}});
    REQUIRE(at_truth.log_likelihood);
    CHECK(fit.log_likelihood >= at_truth.log_likelihood);
    const History first_half = history_until(data, data.end / 2);
    for (const Method method : both_methods) {
        CHECK(outlook(fit_model(model, data, {.method = method}), first_half) ==
              Approx(outlook(at_truth, first_half)).epsilon(0.1));
    }
}

void check_sketch(const ModelInfo& model, const History& data) {
    const Observations observed = observe(model, data, Method::MaximumLikelihood);
    const auto sketch = sketch_of(observed.sample, model.form->wait());
    const Fit fit = fit_model(model, data);
    REQUIRE(sketch);
    const double sketched =
        Objective(model, observed, *sketch, {}).profiled(fit.solution->point).objective;
    const double allowed = model.form->wait() == models::WaitingTime::Lomax ? 10 : 1e-3;
    CHECK(sketched == Approx(fit.log_likelihood.value_or(0)).epsilon(0).margin(allowed));
}

void check_is_number(std::optional<double> value) {
    CHECK(std::isfinite(value.value_or(0)));
}

void check_curve_has_values(const Fit& fit, const History& data) {
    for (const double share : {0.0, 0.5, 1.0, 3.0, 1000.0}) {
        const double time = share * data.end;
        const double k = 1 + std::round(share * static_cast<double>(failure_count(data)));
        const std::vector<double> values =
            fit.nhpp
                ? std::vector{fit.nhpp->mean_value(time), fit.nhpp->intensity(time),
                              fit.nhpp->expected_between(time, time + data.end / 50),
                              fit.nhpp->expected_between(time, HUGE_VAL)}
                : std::vector{fit.hazard->hazard(k, time), fit.hazard->cumulative_hazard(k, time),
                              fit.hazard->time_to_hazard(k, 1), fit.hazard->mtbf(k)};
        for (const double value : values) {
            CHECK(value >= 0);
        }
    }
}

void check_has_honest_status(const ModelInfo& model, const History& data, Method method) {
    const Fit fit = fit_with_intervals(model, data, method, 0.9);
    const bool fitted = fit.status == FitStatus::Converged || fit.status == FitStatus::Boundary;
    CHECK(fit.reasons.empty() == (fit.status == FitStatus::Converged));
    REQUIRE((fit.nhpp || fit.hazard) == fitted);
    std::vector<Estimate> estimates = fit.parameters;
    estimates.push_back(fit.remaining_faults);
    for (const Estimate& estimate : estimates) {
        check_is_number(estimate.value);
        check_is_number(estimate.low);
        check_is_number(estimate.high);
    }
    check_is_number(fit.log_likelihood);
    check_is_number(fit.mse);
    if (fitted) {
        check_curve_has_values(fit, data);
    }
}

std::map<std::string, History> awkward_data() {
    return {
        {"no failures", from_intervals({}, 10)},
        {"one failure", from_intervals({4}, 1)},
        {"two failures", from_intervals({3, 5})},
        {"ties", from_intervals({2, 0, 0, 5, 0, 9, 0, 0, 14, 0})},
        {"all tied", from_intervals({7, 0, 0, 0, 0, 0})},
        {"all tied, then quiet", from_intervals({7, 0, 0, 0, 0, 0}, 30)},
        {"a failure at time 0", from_intervals({0, 1, 3, 2, 6, 9, 20}, 4)},
        {"all at time 0", from_intervals({0, 0, 0, 0, 0}, 4)},
        {"no time", from_intervals({0, 0, 0, 0, 0})},
        {"even intervals", from_intervals(std::vector<double>(30, 2))},
        {"a long silence", from_intervals({1, 2, 1, 3, 2, 4}, 1e9)},
        {"a late burst", from_intervals({1e7, 1, 2, 1, 1, 3, 1})},
        {"worsening", drifting_intervals(200, 0.95, 5)},
        {"all-zero counts", from_counts({0, 0, 0, 0, 0})},
        {"one period", from_counts({12})},
        {"only the first period", from_counts({9, 0, 0, 0, 0})},
        {"only the last period", from_counts({0, 0, 0, 0, 9})},
        {"rising counts", from_counts({1, 2, 4, 9, 15, 33, 70})},
        {"huge counts", from_counts({4e6, 3e6, 1e6, 2e5, 1e4})},
    };
}

} // namespace

TEST_CASE("every model in the registry has the properties that a fit relies on") {
    const ModelInfo& model = *GENERATE(from_range(all_models()));
    INFO(model.name);

    SECTION("derivatives match finite differences") {
        for (const History& data : ordinary_data_for(model)) {
            for (const Method method : both_methods) {
                check_derivatives(model, data, method);
            }
        }
    }
    SECTION("the unit of time changes no conclusion") {
        for (const History& data : ordinary_data_for(model)) {
            for (const Method method : both_methods) {
                check_unit_is_irrelevant(model, data, method);
            }
        }
    }
    SECTION("parameters are recovered from simulated data") {
        check_recovery(model);
    }
    SECTION("a sketch of the data keeps the log-likelihood") {
        const History data = drifting_intervals(2000, 1.001, 6);
        check_sketch(model, data);
        if (model.family == Family::Nhpp) {
            const History ends = drifting_intervals(900, 1, 7);
            const auto periods =
                in_unit(ends, data.end / ends.end).times.value_or(std::vector<double>{});
            check_sketch(model,
                         {.counts = count_in_periods(*data.times, periods), .end = periods.back()});
        }
    }
    SECTION("awkward data gets a status, and never NaN") {
        for (const auto& entry : awkward_data()) {
            INFO(entry.first);
            for (const Method method : both_methods) {
                check_has_honest_status(model, entry.second, method);
            }
        }
    }
}

} // namespace rpat::estimation
