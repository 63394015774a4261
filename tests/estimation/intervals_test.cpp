#include "estimation/fit.h"
#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat {
namespace {

using testing::ntds;

/// Half the 90% point of chi-squared with one degree of freedom.
constexpr double drop_at_90 = 1.352772;

Fit profiled_fit(const ModelInfo& model, const History& data, const FitOptions& options = {}) {
    Fit fit = fit_model(model, data, options);
    add_intervals(fit, data, options, 0.9);
    return fit;
}

/// How much log-likelihood is lost by fixing one more parameter.
double drop_when_fixed(const Fit& fit, FitOptions options, const std::string& name, double value) {
    options.parameters.fixed[name] = value;
    const Fit fixed = fit_model(*fit.model, ntds(), options);
    return fit.log_likelihood.value_or(NAN) - fixed.log_likelihood.value_or(NAN);
}

/// Gives the number of ends checked.
int check_ends_by_refitting(const ModelInfo& model, const FitOptions& options) {
    const Fit fit = profiled_fit(model, ntds(), options);
    int checked = 0;
    for (std::size_t i = 0; i < fit.parameters.size(); ++i) {
        const Estimate& estimate = fit.parameters[i];
        const Bounds domain = model.parameters[i].domain;
        for (const std::optional<double> end : {estimate.low, estimate.high}) {
            const bool every_fault_found = estimate.name == "N" && end == 26;
            if (end && *end > domain.low && *end != 0 && *end < domain.high && !every_fault_found) {
                INFO(model.name << ", " << estimate.name << " = " << *end);
                CHECK(drop_when_fixed(fit, options, estimate.name, *end) ==
                      Approx(drop_at_90).margin(0.01));
                ++checked;
            }
        }
    }
    return checked;
}

} // namespace

TEST_CASE("fixing a parameter at an end of its interval loses just the allowed likelihood") {
    for (const ModelInfo* model : all_models()) {
        CHECK(check_ends_by_refitting(*model, {}) > 0);
    }
}

TEST_CASE("intervals respect the parameters that are fixed") {
    CHECK(check_ends_by_refitting(*find_model("weibull"), {.parameters = {.fixed = {{"a", 40}}}}) ==
          4);
    CHECK(check_ends_by_refitting(*find_model("gamma"),
                                  {.parameters = {.fixed = {{"shape", 2}}}}) == 4);
}

TEST_CASE("intervals stop at the bounds") {
    const Fit fit = profiled_fit(*find_model("exponential"), ntds(),
                                 {.parameters = {.bounds = {{"a", {30, 50}}}}});
    CHECK(fit.parameters[0].low == 30);
    CHECK(fit.parameters[0].high == 50);
    CHECK(fit.remaining_faults.high < 30);
}

TEST_CASE("the interval of the remaining faults matches a direct search") {
    const History data = ntds();
    const Fit fit = profiled_fit(*find_model("exponential"), data);
    double total_time = 0;
    for (const double time : data.times.value_or(std::vector<double>{})) {
        total_time += time;
    }
    for (const auto remaining : {fit.remaining_faults.low, fit.remaining_faults.high}) {
        double best = -HUGE_VAL;
        for (int step = 1; step < 20'000; ++step) {
            const double b = step * 1e-6;
            const double a = remaining.value_or(NAN) * std::exp(b * data.end);
            best =
                std::max(best, 26 * std::log(a * b) - b * total_time - a + remaining.value_or(NAN));
        }
        CHECK(fit.log_likelihood.value_or(NAN) - best == Approx(drop_at_90).margin(0.002));
    }
}

TEST_CASE("an interval is open where the data sets no bound") {
    const History slight_growth = testing::from_intervals({4, 7, 3, 6, 5, 9, 4, 8, 6, 7}, 5);
    for (const char* name : {"exponential", "jelinski-moranda"}) {
        const Fit fit = profiled_fit(*find_model(name), slight_growth);
        CHECK(fit.has_intervals);
        CHECK(fit.remaining_faults.low);
        CHECK_FALSE(fit.remaining_faults.high);
    }
}

TEST_CASE("a fault total that has no estimate may still have a lower bound") {
    const Fit fit =
        profiled_fit(*find_model("exponential"), testing::from_counts({5, 4, 6, 5, 7, 5}));
    CHECK_FALSE(fit.parameters[0].value);
    CHECK(fit.parameters[0].low > 32);
    CHECK_FALSE(fit.parameters[0].high);
}

TEST_CASE("a least-squares fit gets no intervals") {
    const Fit fit = profiled_fit(*find_model("moranda"), ntds(), {.method = Method::LeastSquares});
    CHECK(fit.status == FitStatus::Converged);
    CHECK_FALSE(fit.has_intervals);
}

} // namespace rpat
