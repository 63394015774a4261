// What a table that was joined from several files needs before its rows can be counted.
#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Checks that every file has the columns in use, and leaves out the rows that another file
/// repeats. Where two copies of a report differ, the one that was updated later counts.
void reconcile_pages(Loading& loading);

/// Whether a column with this key says when each report was last changed.
bool is_update_time(std::string_view key);

} // namespace rpat::data
