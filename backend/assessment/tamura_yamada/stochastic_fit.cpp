#include "assessment/tamura_yamada/stochastic_fit.h"

#include "assessment/tamura_yamada/least_squares.h"
#include "core/random.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace rpat {
namespace {

std::optional<double> fixed_alpha(const StochasticOptions& options, std::size_t component) {
    return options.fixed_alphas.empty() ? std::nullopt : options.fixed_alphas[component];
}

/// The components whose alpha is to be fitted. That of a weightless one has no effect.
std::vector<std::size_t> free_alphas(const StochasticOptions& options) {
    std::vector<std::size_t> free;
    for (std::size_t i = 0; i < options.weights.size(); ++i) {
        if (options.weights[i] > 0 && !fixed_alpha(options, i)) {
            free.push_back(i);
        }
    }
    return free;
}

/// Both methods as sums of squares. Least squares takes the misses of E[S]. Maximum likelihood
/// takes the increments of log S less those of L, over the root of their time: these are
/// independent N(0, sigma^2), so sigma follows from them afterwards.
///
/// A point holds each free alpha, then log(scale), then sigma sqrt(T / 2), the last two only where
/// they are searched for. log(alpha) is squeezed by tanh into the range that the path can resolve.
class StochasticProblem {
public:
    StochasticProblem(const FaultPath& path, const StochasticOptions& options)
        : path_(&path), options_(&options), free_(free_alphas(options)), span_(path.times.back()),
          searches_sigma_(options.method == Method::LeastSquares && !options.fixed_sigma) {
        const double slowest = std::log(0.01 / span_);
        const double fastest = std::log(30 / path.times.front());
        middle_ = (fastest + slowest) / 2;
        reach_ = (fastest - slowest) / 2;
    }

    /// There is a local minimum for each way of dealing fast and slow alphas to the components.
    [[nodiscard]] std::vector<std::vector<double>> starts() const {
        std::vector<std::vector<double>> points{start(1, 40), start(40, 1), start(0.5, 4),
                                                start(4, 0.5), start(8, 12)};
        Random random(1);
        for (int i = 0; i < options_->random_starts; ++i) {
            std::vector<double>& point = points.emplace_back(start(1, 1));
            std::generate_n(point.begin(), free_.size(), [&] { return 0.6 * random.normal(); });
        }
        return points;
    }

    /// Alphas from `first` to `last` per length of the path, evenly spaced in their logarithms.
    [[nodiscard]] std::vector<double> start(double first, double last) const {
        std::vector<double> point;
        for (std::size_t k = 0; k < free_.size(); ++k) {
            const double along = (static_cast<double>(k) + 0.5) / static_cast<double>(free_.size());
            const double log_alpha = std::lerp(std::log(first), std::log(last), along);
            const double squeezed = (log_alpha - std::log(span_) - middle_) / reach_;
            point.push_back(std::atanh(std::clamp(squeezed, -0.9, 0.9)));
        }
        const double growth = std::log(path_->totals.back() / path_->initial_faults);
        if (options_->free_scale) {
            point.push_back(std::log(std::max(growth, 0.01)));
        }
        if (searches_sigma_) {
            point.push_back(std::sqrt(std::max(0.02, options_->free_scale ? 0 : growth - 1)));
        }
        return point;
    }

    [[nodiscard]] StochasticModel model_at(std::span<const double> point) const {
        StochasticModel model{.shape = options_->shape,
                              .initial_faults = path_->initial_faults,
                              .weights = options_->weights,
                              .sigma = options_->fixed_sigma.value_or(0)};
        for (std::size_t i = 0; i < model.weights.size(); ++i) {
            model.alphas.push_back(fixed_alpha(*options_, i).value_or(0));
        }
        for (std::size_t k = 0; k < free_.size(); ++k) {
            model.alphas[free_[k]] = std::exp(middle_ + reach_ * std::tanh(point[k]));
        }
        if (options_->free_scale) {
            model.scale = std::exp(std::clamp(point[free_.size()], -30.0, 30.0));
        }
        if (searches_sigma_) {
            model.sigma = std::abs(point.back()) * std::sqrt(2 / span_);
        }
        return model;
    }

    /// Past these values a component's term is straight, or a step, to within a few per cent.
    [[nodiscard]] std::vector<bool> alphas_at_limit(const StochasticModel& model) const {
        std::vector<bool> at_limit(model.alphas.size());
        for (const std::size_t i : free_) {
            const double alpha = model.alphas[i];
            at_limit[i] = alpha * span_ < 0.05 || alpha * path_->times.front() > 8;
        }
        return at_limit;
    }

    void evaluate(std::span<const double> point, std::span<double> residuals,
                  std::span<double> jacobian) const {
        options_->cancellation.check();
        const StochasticModel model = model_at(point);
        for (std::size_t j = 0; j < residuals.size(); ++j) {
            residuals[j] = model.log_growth(path_->times[j]);
        }
        if (!jacobian.empty()) {
            differentiate_growth(point, model, residuals, jacobian);
        }
        if (options_->method == Method::LeastSquares) {
            compare_totals(model, residuals, jacobian);
        } else {
            compare_increments(residuals, jacobian);
        }
    }

private:
    /// The derivatives of L(t) + sigma^2 t / 2.
    void differentiate_growth(std::span<const double> point, const StochasticModel& model,
                              std::span<const double> growth, std::span<double> jacobian) const {
        auto cell = jacobian.begin();
        for (std::size_t k = 0; k < free_.size(); ++k) {
            const double squeeze = reach_ * (1 - std::pow(std::tanh(point[k]), 2));
            const double factor = model.scale * model.weights[free_[k]] * squeeze;
            for (const double time : path_->times) {
                const double x = model.alphas[free_[k]] * time;
                *cell++ = factor * x * shape_slope(model.shape, x);
            }
        }
        if (options_->free_scale) {
            cell = std::copy(growth.begin(), growth.end(), cell);
        }
        if (searches_sigma_) {
            for (const double time : path_->times) {
                *cell++ = 2 * point.back() * time / span_;
            }
        }
    }

    void compare_totals(const StochasticModel& model, std::span<double> residuals,
                        std::span<double> jacobian) const {
        // A wild trial step must come back as a large error rather than an overflow.
        constexpr double largest_exponent = 100;
        for (std::size_t j = 0; j < residuals.size(); ++j) {
            const double exponent = residuals[j] + model.sigma * model.sigma * path_->times[j] / 2;
            const double mean =
                model.initial_faults * std::exp(std::min(exponent, largest_exponent));
            residuals[j] = mean - path_->totals[j];
            for (std::size_t cell = j; cell < jacobian.size(); cell += residuals.size()) {
                jacobian[cell] *= mean;
            }
        }
    }

    void compare_increments(std::span<double> residuals, std::span<double> jacobian) const {
        const std::size_t count = residuals.size();
        for (std::size_t j = 0; j < count; ++j) {
            residuals[j] -= std::log(path_->totals[j] / path_->initial_faults);
        }
        to_increments(residuals);
        for (std::size_t column = 0; column < jacobian.size(); column += count) {
            to_increments(jacobian.subspan(column, count));
        }
    }

    void to_increments(std::span<double> values) const {
        double last_value = 0;
        double last_time = 0;
        for (std::size_t j = 0; j < values.size(); ++j) {
            const double value = values[j];
            values[j] = (value - last_value) / std::sqrt(path_->times[j] - last_time);
            last_value = value;
            last_time = path_->times[j];
        }
    }

    const FaultPath* path_;
    const StochasticOptions* options_;
    std::vector<std::size_t> free_;
    double span_;
    bool searches_sigma_;
    double middle_ = 0;
    double reach_ = 0;
};

StochasticFit score_on_path(StochasticModel model, const FaultPath& path,
                            const StochasticOptions& options) {
    const auto count = static_cast<double>(path.times.size());
    double scatter = 0;
    double log_jacobian = 0;
    double last_time = 0;
    double last_noise = 0;
    for (std::size_t j = 0; j < path.times.size(); ++j) {
        const double time = path.times[j];
        const double noise =
            std::log(path.totals[j] / path.initial_faults) - model.log_growth(time);
        scatter += std::pow(noise - last_noise, 2) / (time - last_time);
        log_jacobian += std::log(path.totals[j]) + std::log(time - last_time) / 2;
        last_time = time;
        last_noise = noise;
    }

    StochasticFit fit{.model = std::move(model), .scatter_sigma = std::sqrt(scatter / count)};
    double& sigma = fit.model.sigma;
    if (!options.fixed_sigma && options.method == Method::MaximumLikelihood) {
        sigma = fit.scatter_sigma;
    } else if (!options.fixed_sigma && sigma * sigma * last_time < 1e-6) {
        // The search only ever approaches a minimum at sigma = 0.
        sigma = 0;
    }
    if (sigma > 0) {
        fit.log_likelihood = -count * std::log(2 * std::numbers::pi * sigma * sigma) / 2 -
                             scatter / (2 * sigma * sigma) - log_jacobian;
    }
    for (std::size_t j = 0; j < path.times.size(); ++j) {
        fit.mse += std::pow(fit.model.expected_faults(path.times[j]) - path.totals[j], 2) / count;
    }
    return fit;
}

} // namespace

std::size_t observations_needed(const StochasticOptions& options) {
    const std::size_t scale = options.free_scale ? 1 : 0;
    const std::size_t sigma = options.fixed_sigma ? 0 : 1;
    return free_alphas(options).size() + scale + sigma + 2;
}

std::optional<StochasticFit> fit_stochastic(const FaultPath& path,
                                            const StochasticOptions& options) {
    if (path.times.size() < observations_needed(options)) {
        return std::nullopt;
    }
    const StochasticProblem problem(path, options);
    const ResidualFunction residuals = [&](auto point, auto values, auto jacobian) {
        problem.evaluate(point, values, jacobian);
    };

    std::optional<StochasticFit> best;
    double lowest = std::numeric_limits<double>::infinity();
    for (const std::vector<double>& start : problem.starts()) {
        const std::vector<double> point = minimise_squares(residuals, path.times.size(), start);
        StochasticFit fit = score_on_path(problem.model_at(point), path, options);
        const double cost = fit.cost(options.method);
        if (std::isfinite(fit.mse) && cost < lowest) {
            lowest = cost;
            fit.alpha_at_limit = problem.alphas_at_limit(fit.model);
            best = std::move(fit);
        }
    }
    return best;
}

} // namespace rpat
