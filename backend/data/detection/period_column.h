#pragma once

#include "data/loading.h"

namespace rpat::data {

/// The column that says when each period of a table of counts ends, if there is one.
const TableColumn* period_column(Loading& loading, const TableColumn& counts);

/// Likewise for counts whose header is not known, where there may be several side by side.
const TableColumn* periods_beside(Loading& loading, const TableColumn& counts);

/// Whether an unknown header has a word of time in it, as "A hrs" and "Uptime" do.
bool speaks_of_time(const TableColumn& column);

/// Where a table gives the length of each period, as CASRE does, adds a column of their ends.
void add_period_ends(Table& table);

/// The number in a period's label: "Week 12" and "W12" give "12". Other text is unchanged.
std::string_view without_period_word(std::string_view cell);

} // namespace rpat::data
