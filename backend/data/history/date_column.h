#pragma once

#include "data/loading.h"

namespace rpat::data {

struct ReportDate {
    /// Seconds since 1970 UTC. For a date without a time of day, its first midnight.
    double instant = 0;
    bool readable = false;
    bool has_clock = false;
    bool names_period = false;
};

/// One date for each row of the table. The order of day and month is decided from the whole
/// column, and refused if it stays in doubt. Where many times are midnight, it counts as none.
std::vector<ReportDate> read_dates(Loading& loading, const TableColumn& column);

} // namespace rpat::data
