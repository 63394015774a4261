#include "assessment/tamura_yamada/weights.h"

#include "core/parallel.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace rpat {
namespace {

struct InputColumn {
    const char* name;
    std::optional<Attribute> Attributes::*column;
    bool of_people = false;
};

constexpr std::array<InputColumn, 4> input_columns{{{"severity", &Attributes::severity},
                                                    {"os", &Attributes::os},
                                                    {"assignee", &Attributes::assignee, true},
                                                    {"reporter", &Attributes::reporter, true}}};

std::vector<double> summing_to_one(std::vector<double> values) {
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    for (double& value : values) {
        value /= sum;
    }
    return values;
}

/// The times of the reports at each of the commonest levels, and then of all the rest.
std::vector<std::vector<double>> times_by_level(const std::vector<double>& times,
                                                const Attribute& attribute, bool of_people) {
    constexpr std::size_t commonest = 6;
    std::vector<std::size_t> reports(attribute.levels.size());
    for (const std::uint32_t code : attribute.codes) {
        ++reports[code];
    }
    std::vector<std::size_t> ranked(reports.size());
    std::iota(ranked.begin(), ranked.end(), std::size_t{0});
    std::sort(ranked.begin(), ranked.end(), [&](std::size_t a, std::size_t b) {
        // People tie in the order of their first reports, since an extract has no names.
        if (of_people && reports[a] == reports[b]) {
            return a < b;
        }
        return std::tie(reports[b], attribute.levels[a]) <
               std::tie(reports[a], attribute.levels[b]);
    });

    std::vector<std::size_t> slots(reports.size());
    for (std::size_t rank = 0; rank < ranked.size(); ++rank) {
        slots[ranked[rank]] = std::min(rank, commonest);
    }
    std::vector<std::vector<double>> split(std::min(reports.size(), commonest + 1));
    for (std::size_t i = 0; i < times.size(); ++i) {
        split[slots[attribute.codes[i]]].push_back(times[i]);
    }
    return split;
}

/// The mean absolute difference from each sample's targets of what `predict` makes of it.
template <typename Predict>
double mean_share_error(const std::vector<TrainingSample>& samples, const Predict& predict) {
    double sum = 0;
    for (const TrainingSample& sample : samples) {
        const std::vector<double> predicted = predict(sample);
        for (std::size_t k = 0; k < predicted.size(); ++k) {
            sum += std::abs(predicted[k] - sample.targets[k]);
        }
    }
    return sum / static_cast<double>(samples.size() * samples.front().targets.size());
}

/// p_k = y_k / sum(y), as a function of a sample.
auto weights_by(const NeuralNetwork& network) {
    return [&network](const TrainingSample& sample) {
        return summing_to_one(network_outputs(network, sample.inputs));
    };
}

std::optional<NetworkTraining::HeldOut> hold_out(const NeuralNetwork& untrained,
                                                 const std::vector<TrainingSample>& samples,
                                                 const Cancellation& cancellation) {
    const auto cut = samples.end() - std::ssize(samples) / 5;
    if (cut == samples.end()) {
        return std::nullopt;
    }
    const std::vector<TrainingSample> seen(samples.begin(), cut);
    const std::vector<TrainingSample> unseen(cut, samples.end());
    const NeuralNetwork network = train_network(untrained, seen, cancellation);
    return NetworkTraining::HeldOut{
        .periods = unseen.size(),
        .error = mean_share_error(unseen, weights_by(network)),
        .baseline_error =
            mean_share_error(unseen, [&](const TrainingSample&) { return seen.back().targets; })};
}

NetworkTraining available_inputs(const Attributes& attributes) {
    NetworkTraining training;
    for (const InputColumn& input : input_columns) {
        (attributes.*input.column ? training.inputs : training.missing_inputs)
            .emplace_back(input.name);
    }
    return training;
}

Diagnostic shares_instead(std::string code, std::string_view cause) {
    Diagnostic problem = warning_at(
        "components.weights", std::move(code),
        fmt::format("{} The weights are the components' plain shares of the faults.", cause));
    problem.fixes.push_back(set_key("Weigh the components by their share of the faults",
                                    "components.weights", "share"));
    return problem;
}

void weigh_by_network(ComponentWeights& weights, const std::vector<TrainingSample>& samples,
                      NetworkTraining training, const ComponentSettings& settings,
                      const Cancellation& cancellation) {
    const NeuralNetwork untrained =
        random_network({.inputs = samples.front().inputs.size(),
                        .hidden = static_cast<std::size_t>(settings.hidden_units),
                        .outputs = samples.front().targets.size()},
                       settings.gain, settings.seed);
    NeuralNetwork network;
    parallel_for(2, [&](std::size_t task) {
        if (task == 0) {
            network = train_network(untrained, samples, cancellation);
        } else {
            training.held_out = hold_out(untrained, samples, cancellation);
        }
    });
    training.periods = samples.size();
    training.error = mean_share_error(samples, weights_by(network));

    if (!std::isfinite(training.error)) {
        weights.diagnostics.push_back(shares_instead(
            "network-failed", "The neural network could not be trained; try a `gain` near 1."));
        return;
    }
    weights.method = ComponentSettings::Weights::Neural;
    weights.values = weights_by(network)(samples.back());
    weights.training = std::move(training);
}

void weigh_by_size(ComponentWeights& weights, const std::vector<ComponentGroup>& groups) {
    std::vector<double> sizes;
    sizes.reserve(groups.size());
    for (const ComponentGroup& group : groups) {
        sizes.push_back(group.size);
    }
    const double largest = *std::max_element(sizes.begin(), sizes.end());
    if (largest <= 0) {
        weights.diagnostics.push_back(
            shares_instead("missing-size", "No component with faults has a size."));
        return;
    }
    if (sizes.back() == 0) {
        weights.diagnostics.push_back(warning_at(
            "components.weights", "missing-size",
            fmt::format("The components without a size hold {} of the faults, and get no weight. "
                        "Give each a size, or give them one together as `other`.",
                        format_percent(weights.shares.back()))));
    }
    for (double& size : sizes) {
        size /= largest;
    }
    weights.method = ComponentSettings::Weights::Sizes;
    weights.values = summing_to_one(std::move(sizes));
}

} // namespace

std::vector<TrainingSample> training_samples(const History& data,
                                             const std::vector<ComponentGroup>& groups,
                                             const Periods& periods) {
    std::vector<std::vector<double>> levels;
    for (const InputColumn& input : input_columns) {
        if (const auto& attribute = data.attributes.*input.column) {
            auto split = times_by_level(data.times.value(), *attribute, input.of_people);
            std::move(split.begin(), split.end(), std::back_inserter(levels));
        }
    }

    std::vector<TrainingSample> samples;
    for (const double time : periods.ends) {
        const double all = failures_by(data, time);
        if (all == 0) {
            continue;
        }
        TrainingSample& sample = samples.emplace_back();
        for (const std::vector<double>& level : levels) {
            sample.inputs.push_back(reported_by(level, time) / all);
        }
        for (const ComponentGroup& group : groups) {
            sample.targets.push_back(reported_by(group.times, time) / all);
        }
    }
    return samples;
}

ComponentWeights weigh_components(const History& data, const std::vector<ComponentGroup>& groups,
                                  const Periods& periods, const ComponentSettings& settings,
                                  const Cancellation& cancellation) {
    ComponentWeights weights;
    for (const ComponentGroup& group : groups) {
        weights.shares.push_back(static_cast<double>(group.times.size()));
    }
    weights.shares = summing_to_one(std::move(weights.shares));
    weights.values = weights.shares;

    if (settings.weights == ComponentSettings::Weights::Sizes) {
        weigh_by_size(weights, groups);
    } else if (settings.weights == ComponentSettings::Weights::Neural && groups.size() > 1) {
        NetworkTraining training = available_inputs(data.attributes);
        if (training.inputs.empty()) {
            weights.diagnostics.push_back(
                shares_instead("no-attributes",
                               "The neural network learns from the columns that `severity`, "
                               "`os`, `assignee` and `reporter` name in [data], and none is set."));
        } else {
            weigh_by_network(weights, training_samples(data, groups, periods), std::move(training),
                             settings, cancellation);
        }
    }
    return weights;
}

} // namespace rpat
