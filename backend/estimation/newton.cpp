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

constexpr double longest_stride = 2;

/// The top of the local quadratic in the `moving` variables. Where it has no top within `stride`,
/// each principal direction goes uphill as far as its own curvature and the stride allow.
Position newton_step(const Smooth& height, const Mask& moving, double stride) {
    Vector slope = Vector::Zero();
    Matrix curvature = Matrix::Identity();
    for (std::size_t k = 0; k < Smooth::pairs; ++k) {
        const std::size_t row = models::hessian_row[k];
        const std::size_t column = models::hessian_column[k];
        if (moving[row] && moving[column]) {
            slope(static_cast<Eigen::Index>(row)) = height.gradient[row];
            curvature(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column)) =
                -height.hessian[k];
        }
    }

    Position step{};
    Eigen::Map<Vector> result(step.data());
    if (const Eigen::LLT<Matrix> factors(curvature); factors.info() == Eigen::Success) {
        result = factors.solve(slope);
        if (result.lpNorm<Eigen::Infinity>() <= stride) {
            return step;
        }
    }
    const Eigen::SelfAdjointEigenSolver<Matrix> principal(curvature);
    result.setZero();
    for (Eigen::Index i = 0; i < slope.size(); ++i) {
        const double rise = principal.eigenvectors().col(i).dot(slope);
        const double bend =
            std::max({std::abs(principal.eigenvalues()[i]), std::abs(rise) / stride, 1e-12});
        result += principal.eigenvectors().col(i) * (rise / bend);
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

/// The Newton step of the variables that are not pressed against a face.
Position feasible_step(const Summit& here, const Box& box, double stride) {
    Mask moving{};
    for (std::size_t i = 0; i < variables; ++i) {
        moving[i] = !leaves_box(box, here.position, i, here.height.gradient[i]);
    }
    while (true) {
        const Position step = newton_step(here.height, moving, stride);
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

/// The share of `step` that variable `i` can take before it meets a face.
double room_for(const Box& box, const Position& position, const Position& step, std::size_t i) {
    if (step[i] == 0) {
        return HUGE_VAL;
    }
    return ((step[i] > 0 ? box.high[i] : box.low[i]) - position[i]) / step[i];
}

Position advance(const Box& box, const Position& position, const Position& step, double share) {
    Position next{};
    for (std::size_t i = 0; i < variables; ++i) {
        const double face = step[i] > 0 ? box.high[i] : box.low[i];
        next[i] = room_for(box, position, step, i) <= share
                      ? face
                      : std::clamp(position[i] + share * step[i], box.low[i], box.high[i]);
    }
    return next;
}

/// Moves `here` uphill along `step`, over which the slope promises a `rise`. Gives the share of
/// the step taken, which is 0 if none of it gains.
double search_line(const SmoothFunction& function, const Box& box, const Position& step,
                   double rise, double tolerance, Summit& here) {
    double share = 1;
    for (std::size_t i = 0; i < variables; ++i) {
        share = std::min(share, room_for(box, here.position, step, i));
    }
    // A face may be so near that reaching it gains less than rounding loses.
    const double rounding = 1e-13 * (1 + std::abs(here.height.value));
    double slack = share < 1 ? rounding : 0;
    constexpr int most_trials = 24;
    for (int trial = 0; trial < most_trials; ++trial) {
        const Position position = advance(box, here.position, step, share);
        const Smooth height = function(position);
        if (is_finite(height) && height.value > here.height.value + 1e-4 * share * rise - slack) {
            here = {position, height};
            return trial == 0 ? 1 : share;
        }
        slack = 0;
        share *= 0.3;
        if (share * rise < std::max(tolerance / 100, rounding)) {
            break;
        }
    }
    return 0;
}

} // namespace

bool is_finite(const Smooth& x) {
    double sum = magnitude(x);
    for (const double curvature : x.hessian) {
        sum += curvature;
    }
    return std::isfinite(sum);
}

Summit climb(const SmoothFunction& function, const Box& box, const Position& start,
             double tolerance, int most_steps) {
    Summit here;
    for (std::size_t i = 0; i < variables; ++i) {
        here.position[i] = std::clamp(start[i], box.low[i], box.high[i]);
    }
    here.height = function(here.position);
    if (!is_finite(here.height)) {
        return {here.position, -HUGE_VAL};
    }

    double stride = longest_stride;
    for (int taken = 0; taken < most_steps; ++taken) {
        const Position step = feasible_step(here, box, stride);
        double rise = 0;
        double length = 0;
        for (std::size_t i = 0; i < variables; ++i) {
            rise += here.height.gradient[i] * step[i];
            length = std::max(length, std::abs(step[i]));
        }
        if (!(rise > tolerance) && stride == longest_stride) {
            break;
        }
        if (!(rise > tolerance)) {
            stride = longest_stride;
            continue;
        }
        const double share = search_line(function, box, step, rise, tolerance, here);
        if (share == 0) {
            break;
        }
        stride = std::min(longest_stride, share == 1 ? 3 * stride : 2 * share * length);
    }
    return here;
}

} // namespace rpat::estimation
