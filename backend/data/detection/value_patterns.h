// What the order of a column's first values says of their meaning.
#pragma once

#include "data/table.h"

namespace rpat::data {

bool never_falls(const std::vector<double>& values);

/// Ascending or descending.
bool is_in_order(const std::vector<double>& values);

bool are_whole(const std::vector<double>& values);

/// Whether each is one more than the one before.
bool are_consecutive(const std::vector<double>& values);

/// Whether values fall too often for slips to explain it.
bool falls_often(const std::vector<double>& values);

/// Whether counts never fall, over so many periods that they are more likely a running total.
bool looks_like_running_total(const std::vector<double>& values);

/// Whether `totals`, which must hold a number, ends at the sum of `parts`.
bool is_sum_of(const TableColumn& totals, const TableColumn& parts);

/// 1, 2, 3, ... or 0, 1, 2, ..., in any order.
bool is_row_number(const TableColumn& column);

/// The column that numbers the failures. A header such as "fault" may as well count them.
const TableColumn* failure_numbers(const Table& table);

/// Whether the values ascend once the rows are put in the order of their failure numbers.
bool ascends_by_number(const Table& table, const TableColumn& column);

} // namespace rpat::data
