#include "estimation/fit.h"

#include "core/limits.h"
#include "estimation/observations.h"
#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat {
namespace {

using Reason = FitReason::Kind;
using testing::from_counts;
using testing::from_intervals;
using testing::ntds;

Fit fit_named(std::string_view name, const History& data, ParameterSettings settings = {}) {
    return fit_model(*find_model(name), data, {.parameters = std::move(settings)});
}

/// NaN, which fails every comparison, if the parameter has no value.
double fitted(const Fit& fit, std::string_view name) {
    return fit.parameters.at(find_parameter(*fit.model, name).value_or(99)).value.value_or(NAN);
}

History shrinking_intervals() {
    return from_intervals({30, 22, 25, 14, 18, 9, 12, 7, 8, 4, 5, 3, 2, 3, 1, 0.5, 0.01});
}

History slowing_failures(std::size_t failures) {
    std::vector<double> intervals;
    for (std::size_t k = 0; k < failures; ++k) {
        intervals.push_back(1 / (1.25 * static_cast<double>(failures) - static_cast<double>(k)));
    }
    return from_intervals(intervals);
}

} // namespace

TEST_CASE("the NTDS data gives its published estimates") {
    const Fit counted = fit_named("jelinski-moranda", ntds());
    CHECK(counted.status == FitStatus::Converged);
    CHECK(fitted(counted, "N") == Approx(31.216).margin(5e-4));
    CHECK(fitted(counted, "phi") == Approx(0.0068494).margin(5e-8));
    CHECK(counted.remaining_faults.value.value_or(0) == Approx(5.216).margin(5e-4));

    const Fit exponential = fit_named("exponential", ntds());
    CHECK(fitted(exponential, "a") == Approx(33.99).margin(5e-3));
    CHECK(fitted(exponential, "b") == Approx(0.00579).margin(5e-6));
    CHECK(exponential.aic.value_or(0) == Approx(2 * 82.69015 + 2 * 2));
    CHECK(exponential.bic.value_or(0) == Approx(2 * 82.69015 + 2 * std::log(26)));
}

TEST_CASE("counts in unequal periods are scored as Poisson counts") {
    const History data{.counts = PeriodCounts{{1, 4, 6}, {3, 0, 2}}, .end = 6};
    const Fit fit = fit_named("constant", data);
    const double rate = 5.0 / 6;
    CHECK(fit.view == View::Counts);
    CHECK(fitted(fit, "a") == Approx(rate));
    CHECK(fit.log_likelihood.value_or(0) ==
          Approx(3 * std::log(rate) + 2 * std::log(2 * rate) - std::log(6 * 2) - 5));
    CHECK(fit.mse.value_or(0) == Approx((std::pow(3 - rate, 2) + std::pow(3 - 4 * rate, 2)) / 3));
}

TEST_CASE("each method wins on its own measure") {
    for (const ModelInfo* model : all_models()) {
        INFO(model->name);
        const Fit likelihood = fit_model(*model, ntds());
        const Fit squares = fit_model(*model, ntds(), {.method = Method::LeastSquares});
        CHECK(squares.mse.value_or(NAN) < likelihood.mse.value_or(NAN));
        CHECK(squares.log_likelihood.value_or(NAN) < likelihood.log_likelihood.value_or(NAN));
    }
}

TEST_CASE("data with no growth gives the steady limit and no fault total") {
    const History data = shrinking_intervals();
    const double mean_interval = data.end / 17;
    for (const char* name : {"jelinski-moranda", "moranda", "xie", "exponential", "pareto"}) {
        INFO(name);
        const Fit fit = fit_named(name, data);
        REQUIRE(fit.status == FitStatus::Boundary);
        CHECK(fit.limit == "constant");
        CHECK(fit.reasons.at(0).boundary == models::BoundaryKind::SteadyRate);
        CHECK_FALSE(fit.remaining_faults.value);
        CHECK_FALSE((fit.nhpp ? fit.nhpp->total_faults() : fit.hazard->total_faults()));
        CHECK((fit.nhpp ? 1 / fit.nhpp->intensity(500) : fit.hazard->mtbf(90)) ==
              Approx(mean_interval));
        CHECK(fit.diagnostics.empty());
    }
    for (const Estimate& estimate : fit_named("jelinski-moranda", data).parameters) {
        CHECK_FALSE(estimate.value);
    }
}

TEST_CASE("a model at a limit matches the simpler model") {
    const Fit pareto = fit_named("pareto", ntds());
    CHECK(pareto.status == FitStatus::Boundary);
    CHECK(pareto.limit == "exponential");
    CHECK(fitted(pareto, "a") == Approx(fitted(fit_named("exponential", ntds()), "a")));
    CHECK_FALSE(pareto.parameters[1].value);

    const History rising = from_counts({1, 2, 4, 9, 15, 33, 70});
    const Fit weibull = fit_named("weibull", rising);
    CHECK(weibull.limit == "power-law");
    CHECK(fitted(weibull, "shape") == Approx(fitted(fit_named("power-law", rising), "b")));
    CHECK_FALSE(weibull.parameters[0].value);
}

TEST_CASE("a maximum at N = n is a boundary, with a way out") {
    const ParameterSettings settings{.fixed = {{"alpha", 0.6}}};
    Fit fit = fit_named("embedded-oss", ntds(), settings);
    add_intervals(fit, ntds(), {.parameters = settings}, 0.9);
    CHECK(fit.status == FitStatus::Boundary);
    CHECK(fitted(fit, "N") == 26);
    CHECK(fit.reasons.back().kind == Reason::AllFaultsFound);
    CHECK(fit.remaining_faults.high > 26);

    REQUIRE(fit.diagnostics.size() == 1);
    CHECK(fit.diagnostics[0].code == "fault-total-undetermined");
    const Assignment assignment = fit.diagnostics[0].fixes.at(0).assignments.at(0);
    CHECK(assignment.key == "model.embedded-oss.fixed");
    const auto& fixed = std::get<std::map<std::string, double>>(assignment.value);
    CHECK(fixed.at("N") > 26);
    CHECK(fixed.at("alpha") == 0.6);
}

TEST_CASE("the profile of N in embedded-oss is flat on NTDS") {
    CHECK(fit_named("embedded-oss", ntds()).log_likelihood.value_or(0) ==
          Approx(-81.82).margin(0.005));
    const Fit doubled = fit_named("embedded-oss", ntds(), {.fixed = {{"N", 52}}});
    CHECK(doubled.log_likelihood.value_or(0) == Approx(-82.90).margin(0.005));
    CHECK(doubled.hazard->total_faults() == 52);
    CHECK(doubled.free_parameters == 3);
    CHECK(doubled.diagnostics.empty());
}

TEST_CASE("alpha goes negative only for worsening data or on request, with a warning") {
    CHECK(fitted(fit_named("embedded-oss", ntds()), "alpha") > 0);
    for (const Fit& fit : {fit_named("embedded-oss", ntds(), {.bounds = {{"alpha", {-1, 1}}}}),
                           fit_named("embedded-oss", shrinking_intervals())}) {
        CHECK(fitted(fit, "alpha") < 0);
        CHECK(fit.diagnostics.back().code == "hazard-explodes");
    }
}

TEST_CASE("fixing any parameters at their estimates changes nothing") {
    for (const ModelInfo* model : all_models()) {
        const Fit free = fit_model(*model, ntds());
        ParameterSettings all;
        for (const Estimate& estimate : free.parameters) {
            INFO(model->name << ", " << estimate.name);
            if (!estimate.value) {
                continue;
            }
            all.fixed[estimate.name] = *estimate.value;
            const Fit one =
                fit_named(model->name, ntds(), {.fixed = {{estimate.name, *estimate.value}}});
            CHECK(one.log_likelihood.value_or(0) == Approx(free.log_likelihood.value_or(1)));
            CHECK(fit_named(model->name, ntds(), all).log_likelihood.value_or(0) ==
                  Approx(free.log_likelihood.value_or(1)));
        }
    }
}

TEST_CASE("a fixed fault total is kept, even at a limit") {
    const Fit fit = fit_named("truncated-normal", ntds(), {.fixed = {{"a", 100}}});
    CHECK(fitted(fit, "a") == 100);
    CHECK(fit.limit == "exponential");
    CHECK(fit.nhpp->expected_between(0, HUGE_VAL) == Approx(100));
}

TEST_CASE("a weight fixed at 0 drops its term") {
    const Fit fit = fit_named("embedded-oss", ntds(), {.fixed = {{"w1", 0}}});
    CHECK(fitted(fit, "N") == Approx(31.216).margin(5e-4));
}

TEST_CASE("bounds hold, and a fit that reaches one says so") {
    for (const auto& [name, range] :
         std::map<std::string, Bounds>{{"a", {50, 80}}, {"b", {0.01, 1}}}) {
        const Fit fit = fit_named("exponential", ntds(), {.bounds = {{name, range}}});
        CHECK(fitted(fit, name) == range.low);
        CHECK(fit.status == FitStatus::Boundary);
        CHECK(fit.reasons.at(0).kind == Reason::ParameterAtBound);
        CHECK(fit.parameters.at(fit.reasons.at(0).parameter).name == name);
    }
    const Fit loose = fit_named("exponential", ntds(), {.bounds = {{"a", {1, 80}}}});
    CHECK(loose.status == FitStatus::Converged);
    CHECK(fitted(loose, "a") == Approx(33.99).margin(5e-3));
}

TEST_CASE("a poor start or warm start cannot spoil a fit") {
    const Fit cold = fit_named("weibull", ntds());
    const Fit elsewhere = fit_named("weibull", shrinking_intervals());
    const FitOptions options{.parameters = {.start = {{"shape", 80}, {"scale", 1e-3}}},
                             .warm_start = &elsewhere};
    CHECK(fitted(fit_model(*cold.model, ntds(), options), "a") == Approx(fitted(cold, "a")));
}

TEST_CASE("an N below the failures seen is refused") {
    const Fit fit = fit_named("jelinski-moranda", ntds(), {.fixed = {{"N", 20}}});
    CHECK(fit.status == FitStatus::Failed);
    CHECK(fit.reasons.at(0).kind == Reason::InvalidSettings);
    CHECK(fit.diagnostics.at(0).key == "model.jelinski-moranda.fixed.N");
}

TEST_CASE("a model says why it does not apply, or has failed") {
    const auto check = [](const Fit& fit, FitStatus status, Reason reason) {
        CHECK(fit.status == status);
        CHECK(fit.reasons.at(0).kind == reason);
    };
    check(fit_named("moranda", from_counts({5, 3, 1})), FitStatus::NotApplicable,
          Reason::NeedsTimes);
    check(fit_named("gamma", from_intervals({3, 5})), FitStatus::NotApplicable,
          Reason::TooFewFailures);
    check(fit_named("gamma", from_counts({30, 5})), FitStatus::NotApplicable,
          Reason::TooFewPeriods);
    check(fit_named("moranda", slowing_failures(limits::hazard_failures + 1)),
          FitStatus::NotApplicable, Reason::TooManyFailures);
    check(fit_named("exponential", from_counts({9, 0, 0, 0})), FitStatus::Failed,
          Reason::CollapsedToStep);
    check(fit_named("log-normal", from_intervals({7, 0, 0, 0}, 3)), FitStatus::Failed,
          Reason::CollapsedToStep);
}

TEST_CASE("only a hazard-rate model that counts faults has an N") {
    const Fit counting = fit_named("xie", ntds());
    CHECK(fault_total_estimate(counting) == &counting.parameters.at(1));
    CHECK(fault_total_estimate(fit_named("moranda", ntds())) == nullptr);
    CHECK(fault_total_estimate(fit_named("exponential", ntds())) == nullptr);
}

TEST_CASE("very many failure times are grouped") {
    const Fit fit = fit_named("exponential", slowing_failures(limits::nhpp_failure_times * 2));
    CHECK(fit.view == View::Counts);
    CHECK(fit.diagnostics.at(0).code == "failures-grouped");
    CHECK(fitted(fit, "a") == Approx(50'000).epsilon(1e-3));
}

TEST_CASE("a failure at time 0 is placed at half the resolution") {
    CHECK(estimation::resolution_of({0, 0.6, 1.0, 2.4}, 3) == Approx(0.2));

    const Fit fit = fit_named("power-law", from_intervals({0, 3, 5, 9, 20}));
    const Fit moved = fit_named("power-law", from_intervals({0.5, 2.5, 5, 9, 20}));
    CHECK(fit.log_likelihood.value_or(0) == Approx(moved.log_likelihood.value_or(1)));
    CHECK(fit.diagnostics.at(0).code == "failure-at-time-zero");
    CHECK(moved.diagnostics.empty());
}

TEST_CASE("cancellation interrupts a fit") {
    const std::atomic<bool> cancelled = true;
    CHECK_THROWS_AS(
        fit_model(*find_model("gamma"), ntds(), {.cancellation = Cancellation(cancelled)}),
        Cancelled);
}

} // namespace rpat
