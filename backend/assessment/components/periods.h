#pragma once

#include "core/history.h"

namespace rpat {

/// Consecutive periods, the first of which starts at time 0.
struct Periods {
    std::vector<double> ends;
    /// Of a typical one.
    double length = 0;
    /// Picked here, because the data has none of its own.
    bool chosen = false;
    /// How many of the data's own periods each one joins.
    std::size_t joined = 1;
};

/// Round lengths to cut the history into, shortest first, that give at most `most` periods.
std::vector<double> round_period_lengths(const History& data, std::size_t most);

/// The last period may be shorter than the rest.
Periods even_periods(double end, double length);

/// The data's own periods, or else the shortest round ones, and at most `most` of them.
Periods periods_of(const History& data, std::size_t most);

} // namespace rpat
