#pragma once

#include "data/loading.h"

namespace rpat::data {

enum class NumberKind { Interval, Time, Count, Effort, PeriodEnd };

struct NumberColumn {
    std::vector<std::size_t> rows;
    /// One for each of `rows`: finite, not negative, and whole if they are counts.
    std::vector<double> values;
    /// A last interval or time that is marked as ending in no failure.
    std::optional<double> quiet_tail;
};

/// Reads the cells of `rows`. Rows without a number are skipped where that cannot shift the others
/// in time: at the end, or among failure times. Anywhere else, and in effort, they are refused.
NumberColumn read_numbers(Loading& loading, const TableColumn& column,
                          std::vector<std::size_t> rows, NumberKind kind);

} // namespace rpat::data
