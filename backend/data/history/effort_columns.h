// The columns that say how much testing was done in each period.
#pragma once

#include "data/history/periods.h"

namespace rpat::data {

/// `data`, which holds the counts of `periods` on their own clock, put on that of `data.effort`.
/// Several columns get equal shares of it, until their weights are fitted.
History with_effort(Loading& loading, History data, const TableColumn& counts,
                    const std::vector<CountedPeriod>& periods);

/// Offers any column beside the counts that could be effort.
void offer_effort(Loading& loading, const TableColumn& counts, const TableColumn* periods);

} // namespace rpat::data
