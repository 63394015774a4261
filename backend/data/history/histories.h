// The rows that are still in, made into failure data: one function for each kind of shape.
#pragma once

#include "data/loading.h"

namespace rpat::data {

History history_of_intervals(Loading& loading, const TableColumn& column);

History history_of_times(Loading& loading, const TableColumn& column);

/// Counts or running totals. Without `periods`, they end at 1, 2, 3, ...
History history_of_counts(Loading& loading, const TableColumn& column, const TableColumn* periods,
                          bool periods_detected);

History history_of_dates(Loading& loading, const TableColumn& column);

} // namespace rpat::data
