// Making one table of the pages of an export.
#pragma once

#include "data/table.h"

namespace rpat::data {

/// Adds the rows of `page`, which messages call `name`, below those of `whole`, which starts out
/// empty. Columns are matched by their headers. Refuses a page of another kind of data, and a whole
/// that is past the limits. A page may itself have been joined, as the members of an archive are.
void append_table(Table& whole, Table page, const std::string& name);

} // namespace rpat::data
