#pragma once

#include "models/form.h"

#include <functional>

namespace rpat::estimation {

using models::SecondOrderJet;

/// A model's coordinates on their search scale, then one variable more that intervals use.
using Position = std::array<double, models::max_parameters>;

/// A variable whose ends are equal is held still.
struct Box {
    Position low{};
    Position high{};

    [[nodiscard]] bool is_free(std::size_t i) const {
        return low[i] < high[i];
    }

    [[nodiscard]] Box holding(std::size_t i, double value) const {
        Box held = *this;
        held.low[i] = value;
        held.high[i] = value;
        return held;
    }
};

struct Iterate {
    Position position{};
    /// Minus infinity if the function is not defined at the start.
    SecondOrderJet objective;
};

using ObjectiveFunction = std::function<SecondOrderJet(const Position&)>;

bool is_finite(const SecondOrderJet& x);

/// Newton's method for a local maximum within a box. It lands exactly on the bounds it reaches, and
/// stops once the next step would gain less than `tolerance`.
Iterate maximise(const ObjectiveFunction& function, const Box& box, const Position& start,
                 double tolerance, int most_steps = 200);

} // namespace rpat::estimation
