#include "estimation/newton.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <algorithm>

namespace rpat::estimation {
namespace {

constexpr std::size_t variables = models::max_parameters;
using Vector = Eigen::Matrix<double, variables, 1>;
using Matrix = Eigen::Matrix<double, variables, variables>;
using Mask = std::array<bool, variables>;

constexpr double largest_radius = 2;

/// The maximum of the quadratic model in the `moving` variables. Where it has none within the trust
/// `radius`, each eigenvector is followed as far as its own curvature and the radius allow.
Position newton_step(const SecondOrderJet& objective, const Mask& moving, double radius) {
    Vector gradient = Vector::Zero();
    Matrix curvature = Matrix::Identity();
    for (std::size_t k = 0; k < SecondOrderJet::pairs; ++k) {
        const std::size_t row = models::hessian_row[k];
        const std::size_t column = models::hessian_column[k];
        if (moving[row] && moving[column]) {
            gradient(static_cast<Eigen::Index>(row)) = objective.gradient[row];
            curvature(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column)) =
                -objective.hessian[k];
        }
    }

    Position step{};
    Eigen::Map<Vector> result(step.data());
    if (const Eigen::LLT<Matrix> factors(curvature); factors.info() == Eigen::Success) {
        result = factors.solve(gradient);
        if (result.lpNorm<Eigen::Infinity>() <= radius) {
            return step;
        }
    }
    const Eigen::SelfAdjointEigenSolver<Matrix> principal(curvature);
    result.setZero();
    for (Eigen::Index i = 0; i < gradient.size(); ++i) {
        const double gain = principal.eigenvectors().col(i).dot(gradient);
        const double damped =
            std::max({std::abs(principal.eigenvalues()[i]), std::abs(gain) / radius, 1e-12});
        result += principal.eigenvectors().col(i) * (gain / damped);
    }
    for (std::size_t i = 0; i < variables; ++i) {
        step[i] = moving[i] ? step[i] : 0;
    }
    return step;
}

bool leaves_box(const Box& box, const Position& position, std::size_t i, double direction) {
    return (position[i] <= box.low[i] && direction <= 0) ||
           (position[i] >= box.high[i] && direction >= 0);
}

/// The Newton step of the variables that have no active bound.
Position feasible_step(const Iterate& here, const Box& box, double radius) {
    Mask moving{};
    for (std::size_t i = 0; i < variables; ++i) {
        moving[i] = !leaves_box(box, here.position, i, here.objective.gradient[i]);
    }
    while (true) {
        const Position step = newton_step(here.objective, moving, radius);
        std::size_t blocked = 0;
        while (blocked < variables &&
               !(moving[blocked] && leaves_box(box, here.position, blocked, step[blocked]))) {
            ++blocked;
        }
        if (blocked == variables) {
            return step;
        }
        moving[blocked] = false;
    }
}

/// The share of `step` that variable `i` can take before it meets a bound.
double room_for(const Box& box, const Position& position, const Position& step, std::size_t i) {
    if (step[i] == 0) {
        return HUGE_VAL;
    }
    return ((step[i] > 0 ? box.high[i] : box.low[i]) - position[i]) / step[i];
}

Position advance(const Box& box, const Position& position, const Position& step, double share) {
    Position next{};
    for (std::size_t i = 0; i < variables; ++i) {
        const double bound = step[i] > 0 ? box.high[i] : box.low[i];
        next[i] = room_for(box, position, step, i) <= share
                      ? bound
                      : std::clamp(position[i] + share * step[i], box.low[i], box.high[i]);
    }
    return next;
}

/// Backtracks along `step`, over which the gradient predicts a `gain`, and moves `here`. Gives the
/// share of the step taken, which is 0 if none of it gains.
double line_search(const ObjectiveFunction& function, const Box& box, const Position& step,
                   double gain, double tolerance, Iterate& here) {
    double share = 1;
    for (std::size_t i = 0; i < variables; ++i) {
        share = std::min(share, room_for(box, here.position, step, i));
    }
    // A bound may be so near that reaching it gains less than rounding loses.
    const double rounding = 1e-13 * (1 + std::abs(here.objective.value));
    double slack = share < 1 ? rounding : 0;
    constexpr int most_trials = 24;
    for (int trial = 0; trial < most_trials; ++trial) {
        const Position position = advance(box, here.position, step, share);
        const SecondOrderJet objective = function(position);
        if (is_finite(objective) &&
            objective.value > here.objective.value + 1e-4 * share * gain - slack) {
            here = {position, objective};
            return trial == 0 ? 1 : share;
        }
        slack = 0;
        share *= 0.3;
        if (share * gain < std::max(tolerance / 100, rounding)) {
            break;
        }
    }
    return 0;
}

} // namespace

bool is_finite(const SecondOrderJet& x) {
    double sum = magnitude(x);
    for (const double curvature : x.hessian) {
        sum += curvature;
    }
    return std::isfinite(sum);
}

Iterate maximise(const ObjectiveFunction& function, const Box& box, const Position& start,
                 double tolerance, int most_steps) {
    Iterate here;
    for (std::size_t i = 0; i < variables; ++i) {
        here.position[i] = std::clamp(start[i], box.low[i], box.high[i]);
    }
    here.objective = function(here.position);
    if (!is_finite(here.objective)) {
        return {here.position, -HUGE_VAL};
    }

    double radius = largest_radius;
    for (int taken = 0; taken < most_steps; ++taken) {
        const Position step = feasible_step(here, box, radius);
        double gain = 0;
        double length = 0;
        for (std::size_t i = 0; i < variables; ++i) {
            gain += here.objective.gradient[i] * step[i];
            length = std::max(length, std::abs(step[i]));
        }
        if (!(gain > tolerance) && radius == largest_radius) {
            break;
        }
        if (!(gain > tolerance)) {
            radius = largest_radius;
            continue;
        }
        const double share = line_search(function, box, step, gain, tolerance, here);
        if (share == 0) {
            break;
        }
        radius = std::min(largest_radius, share == 1 ? 3 * radius : 2 * share * length);
    }
    return here;
}

} // namespace rpat::estimation
