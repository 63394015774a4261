#pragma once

#include "data/loading.h"

namespace rpat::data {

struct ReportDate {
    /// Seconds since 1970 UTC. For a date without a time of day, its first midnight.
    double instant = 0;
    bool readable = false;
    bool has_clock = false;
    bool names_period = false;
    /// Ahead of UTC.
    std::int16_t zone_minutes = 0;
};

/// A row and when it was opened.
struct DatedReport {
    /// Without a time of day, a place of its own within the day.
    double instant = 0;
    std::uint32_t row = 0;
    bool has_clock = false;
    std::int16_t zone_minutes = 0;
};

using DatedReports = std::vector<DatedReport>;

/// One date for each row of the table. The order of day and month is decided from the whole
/// column, and refused if it stays in doubt. Where many times are midnight, it counts as none.
std::vector<ReportDate> read_dates(Loading& loading, const TableColumn& column);

/// Likewise for a second column, once `read_dates` has settled the order. A date whose order stays
/// in doubt is unreadable. Midnight always counts as no time.
std::vector<ReportDate> read_later_dates(Loading& loading, const TableColumn& column);

/// Reports of one moment are put in the order of their ids, so the file's order does not matter.
DatedReports oldest_first(Loading& loading, const std::vector<ReportDate>& dates,
                          const std::vector<std::size_t>& rows);

} // namespace rpat::data
