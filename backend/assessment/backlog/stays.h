// The queue as it was known on one day: how long each report had stayed open.
#pragma once

#include "core/queue.h"

namespace rpat::backlog {

/// In days, on the history's clock.
struct Stay {
    const QueuedReport* report = nullptr;
    double opened = 0;
    /// When it was closed, or else the day in question.
    double until = 0;
    bool closed = false;
    bool in_bulk = false;
};

struct BulkClose {
    /// The midnight that begins its day.
    double day = 0;
    std::size_t reports = 0;
    /// Those that pass the filter.
    std::size_t counted = 0;
};

struct Stays {
    double today = 0;
    /// Of the reports that are open, or closed on a known date.
    std::vector<Stay> all;
    /// Oldest first.
    std::vector<BulkClose> bulk_closes;
};

/// False where nobody can say, as for a report that was closed on an unknown date.
inline bool is_open_at(const QueuedReport& report, double time) {
    return report.opened <= time &&
           (report.state == QueuedReport::State::Open ||
            (report.state == QueuedReport::State::Closed && report.closed > time));
}

/// `days_per_unit` converts the history's times, `today` among them, and `midnight` is one of them
/// that begins a day. Nothing after `today` is seen.
Stays stays_known_at(const Queue& queue, double today, double days_per_unit, double midnight);

} // namespace rpat::backlog
