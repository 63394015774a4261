#include "assessment/components/component_analysis.h"
#include "assessment/components_support.h"
#include "core/random.h"

#include <catch2/catch.hpp>

namespace rpat {
namespace {

/// Bayes's rule on every state of the children in turn.
double enumerate_network(double prior, const std::vector<Conditional>& conditionals,
                         const std::vector<double>& evidence) {
    double probability = 0;
    for (unsigned state = 0; state < 1U << evidence.size(); ++state) {
        double belief = 1;
        double with = prior;
        double without = 1 - prior;
        for (std::size_t i = 0; i < evidence.size(); ++i) {
            const auto chance = [&](double fault) {
                return ((state >> i) & 1U) != 0 ? fault : 1 - fault;
            };
            belief *= chance(evidence[i]);
            with *= chance(conditionals[i].with_kernel);
            without *= chance(conditionals[i].without_kernel);
        }
        probability += belief * with / (with + without);
    }
    return probability;
}

Portability port_of(const History& data, const PortabilitySettings& settings) {
    return analyze_components(data, std::nullopt, settings, {}, {}).portability.value();
}

/// Daily reports drawn from the network itself, while the kernel's chance of a fault decays.
History reports_from_network(std::uint64_t seed) {
    constexpr int days = 1500;
    Random random(seed);
    std::map<std::string, std::vector<double>> faults;
    for (const double day : testing::steady_faults(days, 0, days)) {
        const bool kernel = random.uniform() < 0.6 * std::exp(-day / 700);
        if (kernel) {
            faults["kernel"].push_back(day);
        }
        if (random.uniform() < (kernel ? 0.6 : 0.03)) {
            faults["x"].push_back(day);
        }
        if (random.uniform() < (kernel ? 0.5 : 0.02)) {
            faults["y"].push_back(day);
        }
    }
    History data = testing::component_reports(faults, days);
    data.counts = count_in_periods(*data.times, even_periods(days, 1).ends);
    return data;
}

} // namespace

TEST_CASE("the Bayesian update gives the worked values", "[components]") {
    const std::vector<Conditional> conditionals{{0.6, 0.2}, {0.5, 0.1}};
    const double first = update_kernel_probability(0.2, conditionals, {0.3, 0.15});

    CHECK(std::abs(first - 0.189547) < 5e-7);
    CHECK(std::abs(update_kernel_probability(first, conditionals, {0.3, 0.15}) - 0.181576) < 5e-7);
}

TEST_CASE("the Bayesian update matches enumeration for up to 12 components", "[components]") {
    Random random(11);
    std::vector<Conditional> conditionals;
    std::vector<double> evidence;
    while (evidence.size() < most_network_components) {
        conditionals.push_back({random.uniform(), random.uniform()});
        evidence.push_back(random.uniform());
        const double prior = random.uniform();

        CHECK(update_kernel_probability(prior, conditionals, evidence) ==
              Approx(enumerate_network(prior, conditionals, evidence)).epsilon(1e-12));
    }
}

TEST_CASE("evidence that says nothing of the kernel leaves its probability alone", "[components]") {
    CHECK(update_kernel_probability(0.3, {{0.4, 0.4}}, {0.9}) == Approx(0.3));
    CHECK(update_kernel_probability(0.3, {{0, 0}}, {0.9}) == Approx(0.3));
}

TEST_CASE("conditional probabilities are frequencies with one added", "[components]") {
    const Coincidence counts = count_coincidence({2, 1, 1, 0, 0}, {1, 3, 0, 0, 0});

    CHECK(estimate_conditional(counts) == Conditional{3.0 / 5, 1.0 / 4});
    CHECK_FALSE(is_linked(counts));
    CHECK(is_linked({30, 30, 20, 5}));
}

TEST_CASE("the network follows a kernel that does drive the other components", "[components]") {
    const Portability port = port_of(reports_from_network(1), {.kernel = "KERNEL"});

    CHECK(port.verdict == Portability::Verdict::Settling);
    CHECK(port.doubts.empty());
    CHECK(port.components.at(0).conditional.with_kernel == Approx(0.6).margin(0.07));
    CHECK(port.components.at(0).conditional.without_kernel == Approx(0.03).margin(0.02));
    CHECK(port.probabilities.at(700) == Approx(0.6 * std::exp(-1)).margin(0.05));
    CHECK(port.probabilities.back() == Approx(0.6 * std::exp(-1500.0 / 700)).margin(0.04));
}

TEST_CASE("given probabilities replace the estimates", "[components]") {
    const Portability port = port_of(reports_from_network(1), {.kernel = "kernel",
                                                               .components = {"X"},
                                                               .prior = 0.2,
                                                               .conditional = {{"x", {0.7, 0.1}}}});

    REQUIRE(port.components.size() == 1);
    CHECK(port.probabilities.front() ==
          Approx(enumerate_network(0.2, {{0.7, 0.1}}, {port.components[0].evidence.front()})));
}

TEST_CASE("evidence is the chance of at least one fault, by either model", "[components]") {
    History data = testing::three_component_port();
    data.counts = count_in_periods(*data.times, even_periods(100, 1).ends);
    const bool stochastic = GENERATE(false, true);
    const PortComponent libc =
        port_of(data, {.kernel = "kernel", .components = {"libc"}, .stochastic = stochastic})
            .components.at(0);

    const double expected = 80 * (std::exp(-0.04 * 30) - std::exp(-0.04 * 31));
    CHECK(libc.model == (stochastic ? "stochastic" : "exponential"));
    CHECK(libc.evidence.at(30) == Approx(1 - std::exp(-expected)).margin(stochastic ? 0.1 : 0.01));
}

TEST_CASE("periods that all hold a fault are reported, with a shorter one", "[components]") {
    History data = testing::three_component_port();
    data.calendar = Calendar{};
    data.counts = count_in_periods(*data.times, even_periods(100, 7).ends);
    const Portability port = port_of(data, {.kernel = "kernel"});

    REQUIRE(port.diagnostics.size() == 1);
    CHECK(port.diagnostics[0].code == "periods-too-long");
    CHECK(port.diagnostics[0].fixes.at(0).assignments.at(0) == Assignment{"data.period", "day"});
    CHECK(port.periods.ends.back() == 98);
}

TEST_CASE("a network of unrelated components is doubted", "[components]") {
    Random random(2);
    std::map<std::string, std::vector<double>> faults;
    for (int i = 0; i < 200; ++i) {
        faults[i % 2 == 0 ? "kernel" : "x"].push_back(300 * random.uniform());
    }
    const Portability port = port_of(testing::component_reports(faults, 300), {.kernel = "kernel"});

    CHECK(port.periods.chosen);
    CHECK(port.verdict == Portability::Verdict::NoSign);
    CHECK(port.doubts.at(0) == NetworkDoubt::NoLink);
}

TEST_CASE("the verdict on the port follows its counts", "[components]") {
    const auto verdict = [](const std::vector<double>& kernel, const std::vector<double>& x) {
        return port_of(testing::component_reports({{"kernel", kernel}, {"x", x}}, 100),
                       {.kernel = "kernel"})
            .verdict;
    };
    const std::vector<double> slowing = testing::slowing_faults(600, 0.03, 100);

    CHECK(verdict(slowing, slowing) == Portability::Verdict::Settling);
    CHECK(verdict(slowing, testing::steady_faults(14, 80, 100)) ==
          Portability::Verdict::PartlySettling);
    CHECK(verdict(slowing, testing::steady_faults(90, 80, 100)) ==
          Portability::Verdict::NotSettling);
    CHECK(verdict({1, 2, 3}, {4, 5}) == Portability::Verdict::TooFew);
}

TEST_CASE("a steady but bursty stream is seldom called up or down", "[components]") {
    const int burst = GENERATE(1, 6);
    constexpr int histories = 500;
    Random random(4);
    int false_calls = 0;
    for (int history = 0; history < histories; ++history) {
        std::vector<double> times;
        double time = random.exponential();
        while (time < 150) {
            times.insert(times.end(), static_cast<std::size_t>(burst), time);
            time += random.exponential();
        }
        false_calls += assess_pace(times, 150).verdict == Pace::Verdict::Unclear ? 0 : 1;
    }
    CHECK(false_calls < histories / 10);
}

} // namespace rpat
