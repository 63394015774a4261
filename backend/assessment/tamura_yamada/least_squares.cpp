#include "assessment/tamura_yamada/least_squares.h"

#include <unsupported/Eigen/LevenbergMarquardt>

namespace rpat {
namespace {

template <typename Dense>
auto coefficients_of(Dense& dense) {
    return std::span(dense.data(), static_cast<std::size_t>(dense.size()));
}

class ResidualFunctor : public Eigen::DenseFunctor<double> {
public:
    ResidualFunctor(const ResidualFunction& function, std::size_t coordinates,
                    std::size_t residuals)
        : DenseFunctor(static_cast<int>(coordinates), static_cast<int>(residuals)),
          function_(&function) {}

    int operator()(const InputType& point, ValueType& residuals) const {
        (*function_)(coefficients_of(point), coefficients_of(residuals), {});
        return 0;
    }

    int df(const InputType& point, JacobianType& jacobian) const {
        ValueType residuals(values());
        (*function_)(coefficients_of(point), coefficients_of(residuals), coefficients_of(jacobian));
        return 0;
    }

private:
    const ResidualFunction* function_;
};

} // namespace

std::vector<double> minimise_squares(const ResidualFunction& function, std::size_t residuals,
                                     std::vector<double> start) {
    if (start.empty()) {
        return start;
    }
    ResidualFunctor functor(function, start.size(), residuals);
    Eigen::LevenbergMarquardt<ResidualFunctor> solver(functor);
    solver.setMaxfev(150);
    solver.setFtol(1e-7);
    solver.setFactor(0.5);
    // Scaling by the Jacobian would send a coordinate that barely matters off to infinity.
    solver.setExternalScaling(true);
    solver.diag() = Eigen::VectorXd::Ones(std::ssize(start));

    Eigen::VectorXd point = Eigen::VectorXd::Map(start.data(), std::ssize(start));
    solver.minimize(point);
    return {point.begin(), point.end()};
}

} // namespace rpat
