// Each curve against its published formula, written out here independently.
#include "models/make_curve.h"

#include <boost/math/special_functions/gamma.hpp>
#include <catch2/catch.hpp>

#include <functional>
#include <numbers>

namespace rpat {
namespace {

using std::exp;
using std::log;
using std::pow;
using Function = std::function<double(double)>;
using Values = std::map<std::string, double>;

struct NhppFormula {
    Values values;
    Function mean_value;
};

struct HazardFormula {
    Values values;
    std::function<double(double k, double x)> hazard;
};

NhppFormula truncated_formula(const Function& standard) {
    const auto distribution = [=](double t) { return standard((t - 12) / 7); };
    return {{{"a", 90}, {"location", 12}, {"scale", 7}}, [=](double t) {
                return 90 * (distribution(t) - distribution(0)) / (1 - distribution(0));
            }};
}

NhppFormula logarithmic_formula(const Function& standard) {
    return {{{"a", 90}, {"location", 2.5}, {"scale", 0.8}},
            [=](double t) { return 90 * standard((log(t) - 2.5) / 0.8); }};
}

std::map<std::string, NhppFormula> nhpp_formulas() {
    const Function normal = [](double z) { return std::erfc(-z / std::numbers::sqrt2) / 2; };
    const Function logistic = [](double z) { return 1 / (1 + exp(-z)); };
    const Function largest = [](double z) { return exp(-exp(-z)); };
    const Function smallest = [](double z) { return 1 - exp(-exp(z)); };
    return {
        {"exponential",
         {{{"a", 90}, {"b", 0.1}}, [](double t) { return 90 * (1 - exp(-0.1 * t)); }}},
        {"delayed-s-shaped",
         {{{"a", 90}, {"b", 0.1}},
          [](double t) { return 90 * (1 - (1 + 0.1 * t) * exp(-0.1 * t)); }}},
        {"gamma",
         {{{"a", 90}, {"shape", 2.7}, {"rate", 0.3}},
          [](double t) { return 90 * boost::math::gamma_p(2.7, 0.3 * t); }}},
        {"pareto",
         {{{"a", 90}, {"k", 1.3}, {"s", 8}},
          [](double t) { return 90 * (1 - pow(1 + t / 8, -1.3)); }}},
        {"truncated-normal", truncated_formula(normal)},
        {"log-normal", logarithmic_formula(normal)},
        {"inflection-s-shaped", truncated_formula(logistic)},
        {"log-logistic", logarithmic_formula(logistic)},
        {"truncated-extreme-max", truncated_formula(largest)},
        {"log-extreme-max", logarithmic_formula(largest)},
        {"truncated-extreme-min", truncated_formula(smallest)},
        {"weibull",
         {{{"a", 90}, {"shape", 1.6}, {"scale", 20}},
          [](double t) { return 90 * (1 - exp(-pow(t / 20, 1.6))); }}},
        {"musa-okumoto", {{{"a", 9}, {"b", 0.4}}, [](double t) { return 9 * log(1 + 0.4 * t); }}},
        {"power-law", {{{"a", 9}, {"b", 0.6}}, [](double t) { return 9 * pow(t, 0.6); }}},
        {"constant", {{{"a", 9}}, [](double t) { return 9 * t; }}},
    };
}

std::map<std::string, HazardFormula> hazard_formulas() {
    return {
        {"embedded-oss",
         {{{"w1", 0.9}, {"w2", 0.03}, {"alpha", -0.01}, {"N", 40.5}},
          [](double k, double /*x*/) {
              return 0.9 * pow(1 + 0.01 * exp(0.01 * k), k - 1) + 0.03 * (41.5 - k);
          }}},
        {"jelinski-moranda",
         {{{"phi", 0.03}, {"N", 40.5}}, [](double k, double /*x*/) { return 0.03 * (41.5 - k); }}},
        {"moranda",
         {{{"D", 2}, {"c", 0.93}}, [](double k, double /*x*/) { return 2 * pow(0.93, k - 1); }}},
        {"schick-wolverton",
         {{{"phi", 0.03}, {"N", 40.5}}, [](double k, double x) { return 0.03 * (41.5 - k) * x; }}},
        {"xie",
         {{{"phi", 0.03}, {"N", 40.5}, {"alpha", 1.4}},
          [](double k, double /*x*/) { return 0.03 * pow(41.5 - k, 1.4); }}},
        {"littlewood-verrall",
         {{{"alpha", 4}, {"beta0", 2}, {"beta1", 0.3}},
          [](double k, double x) { return 4 / (x + 2 + 0.3 * k); }}},
    };
}

/// The midpoint rule, on a grid that widens with x.
double integral_to_infinity(const Function& function) {
    constexpr double step = 0.02;
    double sum = 0;
    for (int i = -1000; i < 1000; ++i) {
        const double x = exp(i * step);
        sum += function(x) * x * step;
    }
    return sum;
}

MadeCurve paper_curve() {
    return make_curve(*find_model("embedded-oss"),
                      {{"w1", 0.96910}, {"w2", 0.02519}, {"alpha", 0.04168}, {"N", 99.9653}});
}

} // namespace

TEST_CASE("every model has a formula to check it against") {
    CHECK(nhpp_formulas().size() + hazard_formulas().size() == all_models().size());
}

TEST_CASE("NHPP curves follow their formulas") {
    for (const auto& entry : nhpp_formulas()) {
        INFO(entry.first);
        const auto& [values, mean_value] = entry.second;
        const auto curve = make_curve(*find_model(entry.first), values).nhpp;
        REQUIRE(curve);
        CHECK(curve->mean_value(0) == 0);
        for (const double t : {1.0, 9.0, 14.0, 25.0}) {
            CHECK(curve->mean_value(t) == Approx(mean_value(t)).epsilon(1e-9));
            CHECK(curve->intensity(t) ==
                  Approx((mean_value(t + 1e-4) - mean_value(t - 1e-4)) / 2e-4));
            for (const double width : {0.1, 3.0, 60.0}) {
                CHECK(curve->expected_between(t, t + width) ==
                      Approx(mean_value(t + width) - mean_value(t)).epsilon(1e-8));
            }
        }
        const double all = curve->mean_value(30) + curve->expected_between(30, HUGE_VAL);
        CHECK((curve->total_faults() ? all == Approx(90) : all == HUGE_VAL));
    }
}

TEST_CASE("the far tail keeps its digits") {
    const auto curve =
        make_curve(*find_model("gamma"), {{"a", 1}, {"shape", 2.7}, {"rate", 1}}).nhpp;
    CHECK(curve->expected_between(200, HUGE_VAL) ==
          Approx(boost::math::gamma_q(2.7, 200)).epsilon(1e-10));

    const auto bell =
        make_curve(*find_model("log-normal"), {{"a", 2}, {"location", 0}, {"scale", 1}}).nhpp;
    CHECK(bell->expected_between(exp(20), HUGE_VAL) ==
          Approx(std::erfc(20 / std::numbers::sqrt2)).epsilon(1e-10));
}

TEST_CASE("hazard-rate curves follow their formulas") {
    for (const auto& entry : hazard_formulas()) {
        INFO(entry.first);
        const auto curve = make_curve(*find_model(entry.first), entry.second.values).hazard;
        REQUIRE(curve);
        for (const double k : {1.0, 17.0, 41.0}) {
            const auto cumulative = [&](double x) { return curve->cumulative_hazard(k, x); };
            const double hazard = entry.second.hazard(k, 0.7);
            CHECK(curve->hazard(k, 0.7) == Approx(hazard).epsilon(1e-10));
            CHECK((cumulative(0.7001) - cumulative(0.6999)) / 0.0002 == Approx(hazard));
            CHECK(curve->time_to_hazard(k, cumulative(0.7)) == Approx(0.7));
            CHECK(curve->mtbf(k) ==
                  Approx(integral_to_infinity([&](double x) { return exp(-cumulative(x)); })));
        }
    }
}

TEST_CASE("embedded-oss gives the values that follow from the paper's estimates") {
    const auto curve = paper_curve().hazard;
    CHECK(curve->hazard(1, 0) == Approx(3.487226).epsilon(0).margin(1e-6));
    CHECK(curve->hazard(50, 0) == Approx(2.034945).epsilon(0).margin(1e-6));
    CHECK(curve->mtbf(51) == Approx(0.496561).epsilon(0).margin(1e-6));
    CHECK(curve->total_faults() == 99.9653);
}

TEST_CASE("past the last fault, only the open-source term still fails") {
    const auto counted =
        make_curve(*find_model("jelinski-moranda"), {{"phi", 0.1}, {"N", 30}}).hazard;
    CHECK(counted->hazard(31, 1) == 0);
    CHECK(counted->mtbf(31) == HUGE_VAL);
    CHECK(counted->cumulative_hazard(35, HUGE_VAL) == 0);
    CHECK(paper_curve().hazard->hazard(1000, 0) == Approx(0.96910));
}

TEST_CASE("make_curve names what is wrong with the parameters") {
    using Catch::Contains;
    const ModelInfo& moranda = *find_model("moranda");
    CHECK_THAT(make_curve(moranda, {{"D", 1}}).error, Contains("needs a value for c"));
    CHECK_THAT(make_curve(moranda, {{"D", 1}, {"N", 9}}).error,
               Contains("no parameter \"N\". It has D and c"));
    CHECK_THAT(make_curve(moranda, {{"D", 1}, {"c", 1.5}}).error,
               Contains("c must be above 0 and at most 1"));
    CHECK_THAT(make_curve(moranda, {{"D", 0}, {"c", 1}}).error, Contains("D must be above 0"));
    CHECK_THAT(
        make_curve(*find_model("embedded-oss"), {{"w1", 0}, {"w2", 0}, {"alpha", 0}, {"N", 5}})
            .error,
        Contains("zero"));
}

TEST_CASE("models are found by name or alias") {
    CHECK(find_model("goel-okumoto") == find_model("exponential"));
    CHECK(find_model("truncated-logistic")->name == "inflection-s-shaped");
    CHECK(find_model("crow-amsaa")->name == "power-law");
    CHECK(find_model("Exponential") == nullptr);
}

} // namespace rpat
