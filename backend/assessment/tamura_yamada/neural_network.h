// The three-layer network of Tamura and Yamada (2010), equations 1 to 4.
#pragma once

#include "core/cancellation.h"

#include <cstdint>
#include <vector>

namespace rpat {

struct TrainingSample {
    std::vector<double> inputs;
    std::vector<double> targets;
};

/// One hidden layer of sigmoid units, without biases.
struct NeuralNetwork {
    struct Layers {
        std::size_t inputs = 0;
        std::size_t hidden = 0;
        std::size_t outputs = 0;
    };

    Layers layers;
    /// theta in f(x) = 1 / (1 + exp(-theta x))
    double gain = 1;
    /// The hidden-by-inputs matrix and then the outputs-by-hidden one, each column by column.
    std::vector<double> weights;
};

struct NetworkError {
    /// Half the squared distance from outputs to targets, summed over the samples.
    double value = 0;
    /// In the order of NeuralNetwork::weights.
    std::vector<double> gradient;
};

NeuralNetwork random_network(NeuralNetwork::Layers layers, double gain, std::uint64_t seed);

std::vector<double> network_outputs(const NeuralNetwork& network,
                                    const std::vector<double>& inputs);

NetworkError back_propagate(const NeuralNetwork& network,
                            const std::vector<TrainingSample>& samples);

/// The network with the lowest error met in a fixed number of passes over `samples`.
NeuralNetwork train_network(NeuralNetwork network, const std::vector<TrainingSample>& samples,
                            const Cancellation& cancellation);

} // namespace rpat
