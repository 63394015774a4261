// Logs with a row for each thing that happened to a report, of which only one is its opening.
#pragma once

#include "data/loading.h"

namespace rpat::data {

bool is_event_log(Loading& loading, const TableColumn& dates);

/// Whether the table is such a log, and the column differs among the rows of one report.
bool changes_with_events(Loading& loading, const TableColumn& column);

/// In such a log, sets `where` to the rows that say that a report was opened, if any do.
void keep_only_openings(Loading& loading);

/// Asks which rows to count, if those that are still in are such a log.
void ask_about_events(Loading& loading);

} // namespace rpat::data
