#include "estimation/quadrature.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace rpat::estimation {
namespace {

constexpr int order = static_cast<int>(gauss_order);
using Recurrence = Eigen::Matrix<double, order, 1>;
using Couplings = Eigen::Matrix<double, order - 1, 1>;

/// The symmetric tridiagonal matrix of the recurrence that the nodes' orthogonal polynomials
/// obey. Rows beyond the number of distinct nodes stay 0.
struct JacobiMatrix {
    Recurrence diagonal = Recurrence::Zero();
    Couplings couplings = Couplings::Zero();
    double total_weight = 0;
};

/// Stieltjes' procedure, with positions mapped to [-1, 1].
JacobiMatrix jacobi_matrix(std::span<const Node> nodes, double centre, double radius) {
    JacobiMatrix matrix;
    Recurrence norm_ratios = Recurrence::Zero();
    const double inverse_radius = 1 / radius;
    double last_norm = 1;
    // Unrolled, each pass over the nodes is straight-line code.
#pragma GCC unroll 4
    for (int degree = 0; degree < order; ++degree) {
        double norm = 0;
        double moment = 0;
        for (const Node& node : nodes) {
            const double x = (node.position - centre) * inverse_radius;
            double lower = 0;
            double polynomial = 1;
#pragma GCC unroll 4
            for (int j = 0; j < degree; ++j) {
                const double next = (x - matrix.diagonal[j]) * polynomial - norm_ratios[j] * lower;
                lower = polynomial;
                polynomial = next;
            }
            norm += node.weight * polynomial * polynomial;
            moment += node.weight * polynomial * polynomial * x;
        }
        norm_ratios[degree] = norm / last_norm;
        if (degree == 0) {
            matrix.total_weight = norm;
        } else if (norm_ratios[degree] < 1e-14) {
            break;
        } else {
            matrix.couplings[degree - 1] = std::sqrt(norm_ratios[degree]);
        }
        matrix.diagonal[degree] = moment / norm;
        last_norm = norm;
    }
    return matrix;
}

} // namespace

// Golub and Welsch (1969): the nodes are the eigenvalues of the Jacobi matrix.
void append_gauss_rule(std::span<const Node> nodes, std::vector<Node>& rule) {
    if (nodes.size() <= gauss_order) {
        rule.insert(rule.end(), nodes.begin(), nodes.end());
        return;
    }
    const double first = nodes.front().position;
    const double last = nodes.back().position;
    const double centre = (first + last) / 2;
    const double radius = last > first ? (last - first) / 2 : 1;
    const JacobiMatrix matrix = jacobi_matrix(nodes, centre, radius);

    Eigen::SelfAdjointEigenSolver<Eigen::Matrix<double, order, order>> solver;
    solver.computeFromTridiagonal(matrix.diagonal, matrix.couplings);
    for (int i = 0; i < order; ++i) {
        const double root_share = solver.eigenvectors()(0, i);
        if (root_share != 0) {
            rule.push_back({std::clamp(centre + radius * solver.eigenvalues()[i], first, last),
                            matrix.total_weight * root_share * root_share});
        }
    }
}

} // namespace rpat::estimation
