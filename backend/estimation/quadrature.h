#pragma once

#include <span>
#include <vector>

namespace rpat::estimation {

struct Node {
    double position = 0;
    double weight = 0;
};

inline constexpr std::size_t gauss_order = 4;

/// Appends at most `gauss_order` nodes with the same weighted sum as `nodes` for every polynomial
/// of degree 7 or less. `nodes` ascend, and their weights are positive.
void append_gauss_rule(std::span<const Node> nodes, std::vector<Node>& rule);

/// The polynomial that is 1 at `node`, one of `rule`, and 0 at the others.
inline double lagrange_basis(const std::vector<Node>& rule, const Node& node, double position) {
    double above = 1;
    double below = 1;
    for (const Node& other : rule) {
        if (other.position != node.position) {
            above *= position - other.position;
            below *= node.position - other.position;
        }
    }
    return above / below;
}

} // namespace rpat::estimation
