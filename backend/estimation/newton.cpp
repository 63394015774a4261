#include "estimation/newton.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <optional>

namespace rpat::estimation {
namespace {

constexpr std::size_t variables = models::max_parameters;
using Vector = Eigen::Matrix<double, variables, 1>;
using Matrix = Eigen::Matrix<double, variables, variables>;
using Mask = std::array<bool, variables>;

constexpr double largest_radius = 2;

/// Solves `matrix` x = `vector` in the first `size` variables, by elimination without pivoting.
/// Nothing unless the matrix is positive definite. Only its lower triangle is read.
std::optional<Vector> solve_definite(Matrix matrix, Vector vector, Eigen::Index size) {
    for (Eigen::Index pivot = 0; pivot < size; ++pivot) {
        if (!(matrix(pivot, pivot) > 0)) {
            return std::nullopt;
        }
        for (Eigen::Index row = pivot + 1; row < size; ++row) {
            const double factor = matrix(row, pivot) / matrix(pivot, pivot);
            for (Eigen::Index column = pivot + 1; column <= row; ++column) {
                matrix(row, column) -= factor * matrix(column, pivot);
            }
            vector[row] -= factor * vector[pivot];
        }
    }
    for (Eigen::Index pivot = size - 1; pivot >= 0; --pivot) {
        for (Eigen::Index row = pivot + 1; row < size; ++row) {
            vector[pivot] -= matrix(row, pivot) * vector[row];
        }
        vector[pivot] /= matrix(pivot, pivot);
    }
    return vector;
}

/// The maximum of the quadratic model in the first `size` variables. Where it has none within the
/// trust `radius`, each eigenvector is followed as far as its own curvature and the radius allow.
Vector quadratic_step(const Matrix& curvature, const Vector& gradient, Eigen::Index size,
                      double radius) {
    const auto distance = [radius](double slope, double eigenvalue) {
        return slope / std::max({std::abs(eigenvalue), std::abs(slope) / radius, 1e-12});
    };
    if (const auto step = solve_definite(curvature, gradient, size);
        step && step->lpNorm<Eigen::Infinity>() <= radius) {
        return *step;
    }
    Vector step = Vector::Zero();
    if (size == 1) {
        step[0] = distance(gradient[0], curvature(0, 0));
        return step;
    }
    const Eigen::SelfAdjointEigenSolver<Matrix> principal(curvature);
    for (Eigen::Index i = 0; i < gradient.size(); ++i) {
        const auto direction = principal.eigenvectors().col(i);
        step += direction * distance(direction.dot(gradient), principal.eigenvalues()[i]);
    }
    return step;
}

/// The step of the `moving` variables, with the others held still.
Position newton_step(const SecondOrderJet& objective, const Mask& moving, double radius) {
    std::array<Eigen::Index, variables> slot{};
    Eigen::Index size = 0;
    Vector gradient = Vector::Zero();
    Matrix curvature = Matrix::Identity();
    for (std::size_t row = 0; row < variables; ++row) {
        if (!moving[row]) {
            continue;
        }
        slot[row] = size++;
        gradient[slot[row]] = objective.gradient[row];
        for (std::size_t column = 0; column <= row; ++column) {
            if (moving[column]) {
                curvature(slot[row], slot[column]) =
                    -objective.hessian[row * (row + 1) / 2 + column];
            }
        }
    }
    const Vector packed = quadratic_step(curvature, gradient, size, radius);
    Position step{};
    for (std::size_t i = 0; i < variables; ++i) {
        step[i] = moving[i] ? packed[slot[i]] : 0;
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
