#pragma once

#include "assessment/components/grouping.h"
#include "assessment/components/periods.h"
#include "assessment/tamura_yamada/neural_network.h"
#include "core/diagnostic.h"

namespace rpat {

/// Errors are mean absolute differences from the components' true shares.
struct NetworkTraining {
    struct HeldOut {
        std::size_t periods = 0;
        /// Of a network trained on the periods before them.
        double error = 0;
        /// Of assuming that the shares stay as they were.
        double baseline_error = 0;
    };

    /// The attributes used, such as "severity", and those that the data lacks.
    std::vector<std::string> inputs;
    std::vector<std::string> missing_inputs;
    std::size_t periods = 0;
    double error = 0;
    /// Empty when the periods are too few.
    std::optional<HeldOut> held_out;
};

struct ComponentWeights {
    /// Share, where the network was asked for and cannot be trained.
    ComponentSettings::Weights method = ComponentSettings::Weights::Share;
    /// One for each group, summing to 1.
    std::vector<double> values;
    std::vector<double> shares;
    std::optional<NetworkTraining> training;
    Diagnostics diagnostics;
};

/// One for each period from the first fault on. The inputs are the shares so far of each
/// attribute's commonest levels and of the rest; the targets are the groups' shares so far.
std::vector<TrainingSample> training_samples(const History& data,
                                             const std::vector<ComponentGroup>& groups,
                                             const Periods& periods);

ComponentWeights weigh_components(const History& data, const std::vector<ComponentGroup>& groups,
                                  const Periods& periods, const ComponentSettings& settings,
                                  const Cancellation& cancellation);

} // namespace rpat
