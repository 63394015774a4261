#pragma once

#include <functional>
#include <span>
#include <vector>

namespace rpat {

/// Fills in the residuals at `point` and, unless `jacobian` is empty, their derivatives: all those
/// by the first coordinate, then all those by the second, and so on.
using ResidualFunction = std::function<void(
    std::span<const double> point, std::span<double> residuals, std::span<double> jacobian)>;

/// A local minimum of the sum of squared residuals, by Levenberg-Marquardt. The coordinates should
/// be of like scale, and no more in number than the residuals.
std::vector<double> minimise_squares(const ResidualFunction& function, std::size_t residuals,
                                     std::vector<double> start);

} // namespace rpat
