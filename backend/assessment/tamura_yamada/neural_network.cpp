#include "assessment/tamura_yamada/neural_network.h"

#include "core/random.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat {
namespace {

/// One sample in each column.
struct SampleColumns {
    Eigen::MatrixXd inputs;
    Eigen::MatrixXd targets;
};

Eigen::Map<const Eigen::VectorXd> as_column(const std::vector<double>& values) {
    return {values.data(), std::ssize(values)};
}

SampleColumns sample_columns(const NeuralNetwork::Layers& layers,
                             const std::vector<TrainingSample>& samples) {
    SampleColumns columns{Eigen::MatrixXd(layers.inputs, samples.size()),
                          Eigen::MatrixXd(layers.outputs, samples.size())};
    Eigen::Index column = 0;
    for (const TrainingSample& sample : samples) {
        columns.inputs.col(column) = as_column(sample.inputs);
        columns.targets.col(column) = as_column(sample.targets);
        ++column;
    }
    return columns;
}

struct ForwardPass {
    Eigen::MatrixXd output_weights;
    Eigen::MatrixXd hidden;
    Eigen::MatrixXd outputs;
};

ForwardPass forward_pass(const NeuralNetwork& network, const Eigen::MatrixXd& inputs) {
    const auto sigmoid = [&](double x) { return 1 / (1 + std::exp(-network.gain * x)); };
    const auto hidden_units = static_cast<Eigen::Index>(network.layers.hidden);
    const auto output_units = static_cast<Eigen::Index>(network.layers.outputs);
    const Eigen::MatrixXd hidden_weights =
        Eigen::MatrixXd::Map(network.weights.data(), hidden_units, inputs.rows());

    ForwardPass pass;
    pass.output_weights = Eigen::MatrixXd::Map(network.weights.data() + hidden_weights.size(),
                                               output_units, hidden_units);
    pass.hidden = (hidden_weights * inputs).unaryExpr(sigmoid);
    pass.outputs = (pass.output_weights * pass.hidden).unaryExpr(sigmoid);
    return pass;
}

NetworkError backward_pass(const NeuralNetwork& network, const SampleColumns& samples) {
    // f' = theta f (1 - f)
    const auto slope = [&](double f) { return network.gain * f * (1 - f); };
    const ForwardPass pass = forward_pass(network, samples.inputs);

    const Eigen::MatrixXd miss = pass.outputs - samples.targets;
    const Eigen::MatrixXd output_delta = miss.cwiseProduct(pass.outputs.unaryExpr(slope));
    const Eigen::MatrixXd hidden_delta =
        (pass.output_weights.transpose() * output_delta).cwiseProduct(pass.hidden.unaryExpr(slope));
    const Eigen::MatrixXd hidden_gradient = hidden_delta * samples.inputs.transpose();
    const Eigen::MatrixXd output_gradient = output_delta * pass.hidden.transpose();

    NetworkError error{.value = miss.squaredNorm() / 2};
    for (const Eigen::MatrixXd* layer : {&hidden_gradient, &output_gradient}) {
        error.gradient.insert(error.gradient.end(), layer->data(), layer->data() + layer->size());
    }
    return error;
}

/// One weight's descent by iRprop- (Igel and Huesken). Only the gradient's sign is used, so there
/// is no learning rate to suit to the gain or the data.
class ResilientStep {
public:
    double next(double gradient) {
        if (gradient * last_gradient_ < 0) {
            size_ /= 2;
            last_gradient_ = 0;
            return 0;
        }
        if (gradient * last_gradient_ > 0) {
            size_ = std::min(size_ * 1.2, 1.0);
        }
        last_gradient_ = gradient;
        return gradient == 0 ? 0 : std::copysign(size_, -gradient);
    }

private:
    double size_ = 0.02;
    double last_gradient_ = 0;
};

} // namespace

NeuralNetwork random_network(NeuralNetwork::Layers layers, double gain, std::uint64_t seed) {
    NeuralNetwork network{.layers = layers, .gain = gain};
    network.weights.resize(layers.hidden * (layers.inputs + layers.outputs));

    // A steep sigmoid would start out saturated on weights of the usual size.
    const double spread = 1 / std::max(1.0, gain);
    Random random(seed);
    for (double& weight : network.weights) {
        weight = spread * (random.uniform() - 0.5);
    }
    return network;
}

std::vector<double> network_outputs(const NeuralNetwork& network,
                                    const std::vector<double>& inputs) {
    const Eigen::MatrixXd outputs = forward_pass(network, as_column(inputs)).outputs;
    return {outputs.data(), outputs.data() + outputs.size()};
}

NetworkError back_propagate(const NeuralNetwork& network,
                            const std::vector<TrainingSample>& samples) {
    return backward_pass(network, sample_columns(network.layers, samples));
}

NeuralNetwork train_network(NeuralNetwork network, const std::vector<TrainingSample>& samples,
                            const Cancellation& cancellation) {
    constexpr int epochs = 600;
    const SampleColumns columns = sample_columns(network.layers, samples);
    std::vector<ResilientStep> steps(network.weights.size());

    NeuralNetwork best = network;
    double lowest_error = std::numeric_limits<double>::infinity();
    for (int epoch = 0; epoch < epochs; ++epoch) {
        cancellation.check();
        const NetworkError error = backward_pass(network, columns);
        if (error.value < lowest_error) {
            lowest_error = error.value;
            best = network;
        }
        for (std::size_t i = 0; i < steps.size(); ++i) {
            network.weights[i] += steps[i].next(error.gradient[i]) / std::max(1.0, network.gain);
        }
    }
    return best;
}

} // namespace rpat
