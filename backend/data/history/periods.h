// The periods of a table of counts, which a column gives as numbers or as dates.
#pragma once

#include "data/loading.h"

namespace rpat::data {

struct CountedPeriod {
    double end = 0;
    double count = 0;
    std::size_t row = 0;
    /// Whether it only fills the time from `start` or up to `end`, and so has no row.
    bool is_filler = false;
};

struct PeriodList {
    /// Ascending by `end`, which may repeat. Ends are instants if `dated`, else in `unit`.
    std::vector<CountedPeriod> periods;
    /// Where the first period begins.
    double origin = 0;
    bool dated = false;
};

/// Gives each of `counted` the end that `column` holds in its row, and sorts them by it. Where the
/// column was `detected`, period numbers need not start from 1.
PeriodList read_periods(Loading& loading, const TableColumn& column,
                        std::vector<CountedPeriod> counted, bool detected);

} // namespace rpat::data
