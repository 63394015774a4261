#include "assessment/components_support.h"
#include "assessment/tamura_yamada/weights.h"
#include "core/random.h"

#include <catch2/catch.hpp>

#include <numeric>

namespace rpat {
namespace {

/// Two components whose mix shifts, and a severity that gives the component away.
History reports_with_severity() {
    History data = testing::component_reports({{"a", testing::slowing_faults(300, 0.03, 100)},
                                               {"b", testing::steady_faults(200, 0, 100)}},
                                              100);
    data.attributes.severity = Attribute{{"major", "minor"}, data.attributes.component->codes};
    return data;
}

ComponentWeights weights_of_reports(const History& data, const ComponentSettings& settings) {
    const Grouping grouping = group_components(ComponentCatalogue(data), settings);
    return weigh_components(data, grouping.groups, even_periods(data.end, 2), settings, {});
}

} // namespace

TEST_CASE("the network's output is two layers of sigmoids with the given gain", "[components]") {
    const NeuralNetwork network{.layers = {2, 2, 1}, .gain = 2, .weights = {1, -1, 0.5, 2, 3, -2}};
    const auto f = [](double x) { return 1 / (1 + std::exp(-2 * x)); };

    const double expected = f(3 * f(0.2 + 0.5 * 0.7) - 2 * f(-0.2 + 2 * 0.7));
    CHECK(network_outputs(network, {0.2, 0.7}).at(0) == Approx(expected).epsilon(1e-12));
}

TEST_CASE("back-propagation matches finite differences", "[components]") {
    const double gain = GENERATE(0.5, 1.0, 3.0);
    const NeuralNetwork network = random_network({4, 5, 3}, gain, 7);
    Random random(1);
    std::vector<TrainingSample> samples(6, {std::vector<double>(4), std::vector<double>(3)});
    for (TrainingSample& sample : samples) {
        std::generate(sample.inputs.begin(), sample.inputs.end(), [&] { return random.uniform(); });
        std::generate(sample.targets.begin(), sample.targets.end(),
                      [&] { return random.uniform(); });
    }

    const std::vector<double> gradient = back_propagate(network, samples).gradient;
    REQUIRE(gradient.size() == 35);
    for (std::size_t i = 0; i < gradient.size(); ++i) {
        const auto error_at_offset = [&](double offset) {
            NeuralNetwork moved = network;
            moved.weights[i] += offset;
            return back_propagate(moved, samples).value;
        };
        const double difference = (error_at_offset(1e-5) - error_at_offset(-1e-5)) / 2e-5;
        CHECK(gradient[i] == Approx(difference).epsilon(1e-6).margin(1e-9));
    }
}

TEST_CASE("a training sample holds the shares so far", "[components]") {
    History data = testing::component_reports({{"a", {1.5, 1.6, 2.5}}, {"b", {1.7}}}, 3);
    data.attributes.os = Attribute{{"bsd", "linux"}, {1, 1, 0, 1}};
    const Grouping grouping = group_components(ComponentCatalogue(data), {});

    const auto samples = training_samples(data, grouping.groups, even_periods(3, 1));
    REQUIRE(samples.size() == 2);
    CHECK(samples[0].targets == std::vector{2.0 / 3, 1.0 / 3});
    CHECK(samples[1].targets == std::vector{0.75, 0.25});
    CHECK(samples[1].inputs == std::vector{0.75, 0.25});
}

TEST_CASE("neural weights sum to 1 and come near the shares", "[components]") {
    const ComponentSettings settings{.hidden_units = GENERATE(3, 8), .gain = GENERATE(1.0, 20.0)};
    const ComponentWeights weights = weights_of_reports(reports_with_severity(), settings);

    REQUIRE(weights.method == ComponentSettings::Weights::Neural);
    CHECK(std::accumulate(weights.values.begin(), weights.values.end(), 0.0) == Approx(1));
    CHECK(weights.values[0] == Approx(weights.shares[0]).margin(0.01));
    CHECK(weights.training->inputs == std::vector<std::string>{"severity"});
    CHECK(weights.training->held_out->periods == 10);
    CHECK(weights.training->held_out->error < weights.training->held_out->baseline_error);
}

TEST_CASE("the seed, the gain and the hidden units decide the neural weights", "[components]") {
    const History data = reports_with_severity();
    const std::vector<double> usual = weights_of_reports(data, {}).values;

    CHECK(weights_of_reports(data, {}).values == usual);
    CHECK(weights_of_reports(data, {.seed = 2}).values != usual);
    CHECK(weights_of_reports(data, {.gain = 0.5}).values != usual);
    CHECK(weights_of_reports(data, {.hidden_units = 4}).values != usual);
}

} // namespace rpat
