#include "assessment/model_checks.h"
#include "assessment/ranking.h"
#include "models/make_curve.h"
#include "models/simulate.h"
#include "support/files.h"

#include <catch2/catch.hpp>

#include <cmath>
#include <numeric>

using namespace rpat;
using namespace rpat::testing;

namespace {

History exponential_history(std::uint64_t seed, View view) {
    const MadeCurve curve = make_curve(*find_model("exponential"), {{"a", 150}, {"b", 0.03}});
    History data{.times = simulate_failures(*curve.nhpp, {.end = 60}, seed), .end = 60};
    if (view == View::Counts) {
        std::vector<double> ends(60);
        std::iota(ends.begin(), ends.end(), 1.0);
        data.counts = count_in_periods(*data.times, ends);
    }
    return data;
}

double share_called_poor(const char* model, View view) {
    constexpr int trials = 400;
    int poor = 0;
    for (int seed = 1; seed <= trials; ++seed) {
        const History data = exponential_history(seed, view);
        const Fit fit = fit_model(*find_model(model), data);
        const GoodnessOfFit goodness = test_fit(fit, steps_of(data, fit.view));
        poor += goodness.verdict == GoodnessOfFit::Verdict::Poor ? 1 : 0;
    }
    return static_cast<double>(poor) / trials;
}

ModelChecks checks_for(const char* model, const History& data) {
    return check_model(fit_model(*find_model(model), data), data, {});
}

} // namespace

TEST_CASE("the fit test rejects the true model about one time in twenty") {
    const View view = GENERATE(View::Times, View::Counts);
    CHECK(share_called_poor("exponential", view) == Approx(0.05).margin(0.03));
    CHECK(share_called_poor("jelinski-moranda", view) == Approx(0.05).margin(0.03));
}

TEST_CASE("the fit test rejects a wrong model") {
    CHECK(share_called_poor("constant", GENERATE(View::Times, View::Counts)) > 0.9);
}

TEST_CASE("bursts and lulls in turn do not pass for a smooth curve") {
    const History data = from_counts({90, 2, 80, 1, 70, 3, 60, 0, 50, 2, 45});
    CHECK(checks_for("power-law", data).goodness.p_value.value() < 1e-6);
}

TEST_CASE("a handful of failures is not tested") {
    const ModelChecks checks = checks_for("exponential", from_intervals({1, 2, 4, 9}));
    CHECK(checks.goodness.verdict == GoodnessOfFit::Verdict::Untested);
    CHECK(checks.prequential.predictions == 0);
    CHECK(checks.relative_errors.empty());
}

TEST_CASE("the constant model's predictions can be scored by hand") {
    const std::vector<double> waits{2, 1, 3, 2, 2, 5, 4};
    const ModelChecks checks = checks_for("constant", from_intervals(waits));

    // After five failures the rate is 5/10, and after six 6/15.
    CHECK(checks.prequential.predictions == 2);
    CHECK(checks.prequential.log_likelihood.value() ==
          Approx(std::log(0.5) - 0.5 * 5 + std::log(0.4) - 0.4 * 4));
    REQUIRE(checks.relative_errors.size() == 3);
    CHECK(checks.relative_errors[0].progress == Approx(10.0 / 19));
    CHECK(checks.relative_errors[0].of_total == Approx(0.5 * 19 / 7 - 1));
    CHECK(checks.relative_errors[0].of_mtbf == Approx(2.0 / 4 - 1));
    CHECK(checks.relative_errors[2].of_total == Approx(0).margin(1e-9));
}

TEST_CASE("a refit sees nothing of the future") {
    History data = exponential_history(3, View::Times);
    const ModelChecks before = checks_for("weibull", data);
    data.times->back() = data.end;
    const ModelChecks after = checks_for("weibull", data);
    CHECK(before.refits.front().fit.log_likelihood == after.refits.front().fit.log_likelihood);
}

TEST_CASE("the true model predicts better than a wrong one, and with less bias") {
    const History data = exponential_history(7, GENERATE(View::Times, View::Counts));
    const Prequential right = checks_for("exponential", data).prequential;
    const Prequential wrong = checks_for("constant", data).prequential;
    CHECK(right.log_likelihood.value() > wrong.log_likelihood.value());
    CHECK(right.u_distance.value() < wrong.u_distance.value());
    CHECK(right.u_plot.back() == Approx(1));
}

TEST_CASE("embedded-oss is refitted across the totals that NTDS allows") {
    Fit fit = fit_model(*find_model("embedded-oss"), ntds());
    add_intervals(fit, ntds(), {}, 0.9);
    const std::vector<Fit> others = refit_across_totals(fit, ntds(), {});
    REQUIRE(others.size() >= 3);
    CHECK(others.front().hazard->total_faults() == 26.0);
    CHECK(others.back().hazard->total_faults().value() >= 52);
}

TEST_CASE("a model that only repeats its limit does not lead") {
    const Fit exponential = fit_model(*find_model("exponential"), ntds());
    const Fit pareto = fit_model(*find_model("pareto"), ntds());
    REQUIRE(pareto.limit == "exponential");
    CHECK(leading_fits({&pareto, &exponential}, false) == std::vector{false, true});
    CHECK(leading_fits({&pareto, &exponential}, true) == std::vector{true, true});
}

TEST_CASE("of several models that end at one curve, one leads") {
    const History worsening = from_counts({1, 2, 4, 8, 17, 36});
    const Fit first = fit_model(*find_model("truncated-normal"), worsening);
    const Fit second = fit_model(*find_model("inflection-s-shaped"), worsening);
    CHECK(leading_fits({&first, &second}, false) == std::vector{true, false});
}

TEST_CASE("AIC is compared within one view only") {
    const History data = exponential_history(1, View::Counts);
    const Fit on_counts = fit_model(*find_model("exponential"), data);
    const Fit on_times = fit_model(*find_model("moranda"), data);
    CHECK_FALSE(comparable(on_counts, on_times));
    CHECK(delta_aic(on_counts, {&on_counts, &on_times}) == 0.0);
    CHECK(delta_aic(on_times, {&on_counts, &on_times}) == 0.0);
}
