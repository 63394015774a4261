// What can be counted in the queue, with no forecast.
#pragma once

#include "assessment/backlog/stays.h"

#include <array>

namespace rpat::backlog {

/// In days. The last band has no end.
inline constexpr std::array<double, 4> census_ages{0, 7, 30, 365};

/// Of the reports that pass the filter, unless a field says otherwise.
struct Census {
    enum class Direction { Growing, Steady, Shrinking };

    struct Severity {
        std::string name;
        std::size_t open = 0;
        std::array<std::size_t, census_ages.size()> by_age{};
    };

    /// Running totals of the reports whose dates are known.
    struct Point {
        /// In days.
        double time = 0;
        double opened = 0;
        double closed = 0;
    };

    /// Oldest first.
    std::vector<const QueuedReport*> open_reports;
    std::size_t closed = 0;
    std::size_t closed_undated = 0;
    std::size_t unknown_status = 0;
    std::size_t closed_before_opened = 0;
    /// See Queue::skipped.
    std::size_t skipped = 0;
    /// Whatever the filter.
    std::size_t all_open = 0;
    std::size_t all_reports = 0;

    /// Those with open reports, most first.
    std::vector<Severity> severities;
    /// From time 0 to today.
    std::vector<Point> totals;

    /// Closing went on long after the last report was opened, as when an export selects reports by
    /// that date. The recent flow then stops at the history's end.
    bool openings_cease = false;
    /// Over the last so many days.
    double recent_days = 0;
    double recently_opened = 0;
    double recently_closed = 0;
    Direction direction = Direction::Steady;

    [[nodiscard]] double open() const {
        return static_cast<double>(open_reports.size());
    }
};

/// `stays` are those of the queue's own day, and `end` is the history's, in days.
Census take_census(const Queue& queue, const Stays& stays, double end);

} // namespace rpat::backlog
