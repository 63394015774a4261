// A tracker's reports as a queue: when each was opened, and whether and when it was closed.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace rpat {

struct QueuedReport {
    enum class State : std::uint8_t {
        Open,
        Closed,
        /// Closed, but the export does not say when.
        ClosedUndated,
        // Bad input. Nobody can say whether these are open.
        UnknownStatus,
        ClosedBeforeOpened,
    };

    /// On the history's clock, so negative before `start`: an old bug is no less open.
    double opened = 0;
    /// Only where the state is Closed. No earlier than `opened`.
    double closed = 0;
    State state = State::Open;
    /// Passes the filter in [backlog].
    bool counts = true;
    /// An index into Queue::severities.
    std::uint32_t severity = 0;
    /// In the data file, counted from 1. 0 where the format has no lines.
    int line = 0;
    /// Empty without an id column.
    std::string id;
};

/// Every report that passes the filters in [data], as it stood at `now`.
struct Queue {
    /// Ascending by `opened`.
    std::vector<QueuedReport> reports;
    /// As the export spells them. A blank cell, or no such column, is "".
    std::vector<std::string> severities;
    /// The history's end. Unless `end` is stated, a later closure moves it to the next midnight.
    double now = 0;
    /// Rows that could not be used, and may be open reports that pass the filter in [backlog].
    std::size_t skipped = 0;
    /// False where the export has a status alone.
    bool has_close_dates = true;
};

} // namespace rpat
