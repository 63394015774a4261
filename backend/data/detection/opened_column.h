#pragma once

#include "data/loading.h"

namespace rpat::data {

/// The column with the date on which each report was opened, if there is one. `reports` says
/// whether the other headers show that each row is a report.
const TableColumn* find_opened_column(Loading& loading, bool reports);

/// Refuses a table in which no failures were found, with advice for its tracker.
[[noreturn]] void refuse_without_dates(Loading& loading, bool reports);

} // namespace rpat::data
