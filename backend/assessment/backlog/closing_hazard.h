#pragma once

#include "assessment/backlog/choices.h"
#include "assessment/backlog/stays.h"

namespace rpat::backlog {

/// The rate at which a report that passes the filter is closed, by its age in days.
struct ClosingHazard {
    using ByAge = std::array<double, choices::ages.size()>;

    ByAge rates{};
    /// Of the log of the factor by which the coming months will differ from these rates.
    double pace_variance = 0;

    /// Integrated from one age to another.
    [[nodiscard]] double between(double from, double until) const;
};

/// Open reports, and those closed in bulk, are censored.
ClosingHazard fit_closing_hazard(const Stays& stays, const Tuning& tuning);

} // namespace rpat::backlog
