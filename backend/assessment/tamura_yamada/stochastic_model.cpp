#include "assessment/tamura_yamada/stochastic_model.h"

#include <boost/math/special_functions/erf.hpp>

#include <cmath>
#include <numbers>

namespace rpat {

std::string_view shape_name(GrowthShape shape) {
    return shape == GrowthShape::Exponential ? "exponential" : "s-shaped";
}

double shape_value(GrowthShape shape, double x) {
    const double exponential = -std::expm1(-x);
    return shape == GrowthShape::Exponential ? exponential : exponential - x * (1 - exponential);
}

double shape_slope(GrowthShape shape, double x) {
    return (shape == GrowthShape::Exponential ? 1 : x) * std::exp(-x);
}

double StochasticModel::log_growth(double time) const {
    double sum = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        sum += weights[i] * shape_value(shape, alphas[i] * time);
    }
    return scale * sum;
}

double StochasticModel::expected_faults(double time) const {
    return initial_faults * std::exp(log_growth(time) + sigma * sigma * time / 2);
}

double StochasticModel::variance(double time) const {
    const double mean = expected_faults(time);
    return mean * mean * std::expm1(sigma * sigma * time);
}

Bounds StochasticModel::band(double time, double level) const {
    const double median = initial_faults * std::exp(log_growth(time));
    const double factor = std::exp(boost::math::erf_inv(level) * sigma * std::sqrt(2 * time));
    return {median / factor, median * factor};
}

double StochasticModel::detection_rate(double time) const {
    double intensity = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        intensity += weights[i] * alphas[i] * shape_slope(shape, alphas[i] * time);
    }
    return expected_faults(time) * (scale * intensity + sigma * sigma / 2);
}

double StochasticModel::instantaneous_mtbf(double time) const {
    return 1 / detection_rate(time);
}

double StochasticModel::cumulative_mtbf(double time) const {
    return time / expected_faults(time);
}

// log S(t) is normal with mean log v + L(t) and variance sigma^2 t. The paper's equation 26 adds
// log v and L(t) where its own equation 24 subtracts them.
double StochasticModel::transition_probability(double time, double faults) const {
    if (faults <= 0) {
        return 0;
    }
    const double excess = std::log(faults / initial_faults) - log_growth(time);
    const double sd = sigma * std::sqrt(time);
    if (sd == 0) {
        return excess >= 0 ? 1 : 0;
    }
    return std::erfc(-excess / (sd * std::numbers::sqrt2)) / 2;
}

} // namespace rpat
