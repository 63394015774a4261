// Laplace's approximation for a Gaussian process with a non-Gaussian likelihood: Rasmussen and
// Williams, Gaussian Processes for Machine Learning (2006), algorithms 3.1 and 3.2.
#include "assessment/forecast/explanation.h"

#include <Eigen/Cholesky>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat::forecasting {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Wide enough to leave the level to the data.
constexpr double level_variance = 4;

struct WaveKind {
    double size = 0;
    double length = 0;
};

/// Short waves soon return to the trend. Long ones last as long as the history, so the level
/// drifts.
std::vector<WaveKind> wave_kinds(double end, const Tuning& tuning) {
    std::vector<WaveKind> kinds;
    for (const double size : {0.0, 0.125, 0.25, 0.5, 1.0, 2.0}) {
        kinds.push_back({size, tuning.wave_length * end});
    }
    for (const double size : {0.25, 0.5, 1.0}) {
        kinds.push_back({size, end});
    }
    return kinds;
}

/// A burst of more than a bin's worth of failures cannot be told from a wave.
std::vector<double> burst_sizes(double failures) {
    std::vector<double> sizes{0, 0.5, 1.5, 4, 12};
    for (const double size : {36.0, 108.0}) {
        if (size <= failures / 20) {
            sizes.push_back(size);
        }
    }
    return sizes;
}

double log_gamma_of(double value) {
    namespace policies = boost::math::policies;
    return boost::math::lgamma(value, policies::make_policy(policies::promote_double<false>()));
}

VectorXd column_of(const std::vector<double>& values) {
    return Eigen::Map<const VectorXd>(values.data(), static_cast<Index>(values.size()));
}

/// The bins' counts, given the log of the factor by which each rate departs from the curve.
class CountLikelihood {
public:
    CountLikelihood(const Shape& shape, const Bins& bins, double burst)
        : counts_(column_of(bins.counts)), expected_(column_of(shape.expected)), burst_(burst) {
        for (Index bin = 0; bin < counts_.size(); ++bin) {
            if (burst == 0) {
                constant_ += counts_[bin] * std::log(expected_[bin]);
            } else {
                const double size = expected_[bin] / burst;
                constant_ += log_gamma_of(counts_[bin] + size) - log_gamma_of(size) +
                             counts_[bin] * std::log(burst);
            }
        }
    }

    /// The log-likelihood, its gradient and the root of its negated second derivatives.
    struct Value {
        double log = 0;
        VectorXd slope;
        VectorXd root_curvature;
    };

    [[nodiscard]] Value at(const VectorXd& departure) const {
        Value value{constant_, VectorXd(counts_.size()), VectorXd(counts_.size())};
        for (Index bin = 0; bin < counts_.size(); ++bin) {
            const double count = counts_[bin];
            const double factor = std::exp(departure[bin]);
            const double mean = expected_[bin] * factor;
            const double excess = burst_ * factor;
            const double exposure =
                burst_ == 0 ? mean : (count + expected_[bin] / burst_) * std::log1p(excess);

            value.log += count * departure[bin] - exposure;
            value.slope[bin] = (count - mean) / (1 + excess);
            value.root_curvature[bin] = std::sqrt(mean + count * excess) / (1 + excess);
        }
        return value;
    }

private:
    VectorXd counts_;
    VectorXd expected_;
    double burst_;
    double constant_ = 0;
};

/// The prior of the departures and of the three unknowns that the future depends on.
struct DeparturePrior {
    MatrixXd covariance;
    /// The covariance of each departure with each unknown.
    MatrixXd links;
    std::array<double, 3> variances{};
};

DeparturePrior departure_prior(const Shape& shape, const Bins& bins, WaveKind wave,
                               const Tuning& tuning) {
    const std::size_t size = bins.counts.size();
    const double end = bins.edges.back();
    const double steepness_variance = tuning.steepness_doubt * tuning.steepness_doubt;
    const auto wave_covariance = [&](double lag) {
        return wave.size * wave.size * std::exp(-lag / wave.length);
    };

    DeparturePrior prior{MatrixXd(size, size),
                         MatrixXd(size, 3),
                         {steepness_variance, level_variance, wave_covariance(0)}};
    for (std::size_t row = 0; row < size; ++row) {
        const auto i = static_cast<Index>(row);
        prior.links(i, 0) = steepness_variance * shape.past[row];
        prior.links(i, 1) = level_variance;
        prior.links(i, 2) = wave_covariance(end - bins.middle(row));
        for (std::size_t column = 0; column <= row; ++column) {
            const auto j = static_cast<Index>(column);
            prior.covariance(i, j) = prior.links(i, 0) * shape.past[column] + level_variance +
                                     wave_covariance(bins.middle(row) - bins.middle(column));
            prior.covariance(j, i) = prior.covariance(i, j);
        }
    }
    return prior;
}

/// A value of the departures, which are the prior covariance times `weights`.
struct SearchPoint {
    VectorXd weights;
    VectorXd departure;
    CountLikelihood::Value likelihood;
    double log_posterior = 0;
};

SearchPoint search_point(VectorXd weights, const MatrixXd& covariance,
                         const CountLikelihood& likelihood) {
    SearchPoint point{.weights = std::move(weights)};
    point.departure = covariance * point.weights;
    point.likelihood = likelihood.at(point.departure);
    point.log_posterior = point.likelihood.log - point.weights.dot(point.departure) / 2;
    return point;
}

/// Of I + W^1/2 K W^1/2, which stays well conditioned where a bin carries no information.
Eigen::LLT<MatrixXd> factor_at(const SearchPoint& point, const MatrixXd& covariance) {
    const VectorXd& root = point.likelihood.root_curvature;
    MatrixXd scaled = root.asDiagonal() * covariance * root.asDiagonal();
    scaled.diagonal().array() += 1;
    return Eigen::LLT<MatrixXd>(scaled);
}

/// Newton's method, with the step halved until it climbs. The posterior is log-concave.
SearchPoint posterior_mode(const MatrixXd& covariance, const CountLikelihood& likelihood) {
    constexpr int most_steps = 40;
    constexpr int most_halvings = 40;
    constexpr double settled_gain = 1e-4;

    SearchPoint point = search_point(VectorXd::Zero(covariance.rows()), covariance, likelihood);
    for (int steps = 0; steps < most_steps; ++steps) {
        const VectorXd& root = point.likelihood.root_curvature;
        const VectorXd gradient = point.likelihood.slope - point.weights;
        const VectorXd pull = root.cwiseProduct(covariance * gradient);
        VectorXd step = gradient - root.cwiseProduct(factor_at(point, covariance).solve(pull));

        double gain = 0;
        for (int halvings = 0; halvings < most_halvings; ++halvings, step /= 2) {
            SearchPoint next = search_point(point.weights + step, covariance, likelihood);
            if (next.log_posterior >= point.log_posterior) {
                gain = next.log_posterior - point.log_posterior;
                point = std::move(next);
                break;
            }
        }
        if (gain < settled_gain) {
            break;
        }
    }
    return point;
}

Explanation explanation_for(const DeparturePrior& prior, const CountLikelihood& likelihood) {
    const SearchPoint mode = posterior_mode(prior.covariance, likelihood);
    const Eigen::LLT<MatrixXd> factor = factor_at(mode, prior.covariance);

    Explanation explanation;
    explanation.log_evidence =
        mode.log_posterior - factor.matrixLLT().diagonal().array().log().sum();

    std::array<VectorXd, 3> learnt;
    for (std::size_t row = 0; row < 3; ++row) {
        const VectorXd link = prior.links.col(static_cast<Index>(row));
        explanation.mean[row] = link.dot(mode.weights);
        learnt[row] = factor.matrixL().solve(mode.likelihood.root_curvature.cwiseProduct(link));

        // Cholesky by hand, since the covariance is singular when there are no waves.
        auto& lower = explanation.factor;
        for (std::size_t column = 0; column <= row; ++column) {
            const double rest = (row == column ? prior.variances[row] : 0) -
                                learnt[row].dot(learnt[column]) -
                                std::inner_product(lower[row].begin(), lower[row].end(),
                                                   lower[column].begin(), 0.0);
            if (row == column) {
                lower[row][row] = std::sqrt(std::max(rest, 0.0));
            } else if (lower[column][column] > 0) {
                lower[row][column] = rest / lower[column][column];
            }
        }
    }
    return explanation;
}

} // namespace

std::vector<Explanation> explain(const Shape& shape, const Bins& bins, const Tuning& tuning) {
    const std::vector<double> bursts =
        burst_sizes(std::accumulate(bins.counts.begin(), bins.counts.end(), 0.0));
    const std::vector<WaveKind> waves = wave_kinds(bins.edges.back(), tuning);
    std::vector<DeparturePrior> priors;
    priors.reserve(waves.size());
    for (const WaveKind wave : waves) {
        priors.push_back(departure_prior(shape, bins, wave, tuning));
    }

    std::vector<Explanation> explanations;
    for (const double burst : bursts) {
        const CountLikelihood likelihood(shape, bins, burst);
        for (std::size_t kind = 0; kind < waves.size(); ++kind) {
            Explanation explanation = explanation_for(priors[kind], likelihood);
            explanation.noise = {burst, waves[kind].size};
            explanation.wave_length = waves[kind].length;
            if (std::isfinite(explanation.log_evidence)) {
                explanations.push_back(explanation);
            }
        }
    }
    return explanations;
}

} // namespace rpat::forecasting
