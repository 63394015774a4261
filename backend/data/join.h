// Making one table of the pages of an export.
#pragma once

#include "data/table.h"

namespace rpat::data {

/// Reads one of several files, since what is detected of one, such as its encoding, says nothing of
/// the next. `place` marks each diagnostic as that file's, and `prefix` each assumption.
Table read_apart(LoadedData& loaded, const std::function<Table(LoadedData&)>& read,
                 const std::function<Diagnostic(Diagnostic)>& place, const std::string& prefix);

/// Adds the rows of `page`, which messages call `name`, below those of `whole`, which starts out
/// empty. Columns are matched by their headers. Refuses a page of another kind of data, and a whole
/// that is past the limits. A page may itself have been joined, as the members of an archive are.
void append_table(Table& whole, Table page, const std::string& name);

} // namespace rpat::data
