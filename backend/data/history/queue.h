#pragma once

#include "data/history/date_column.h"

namespace rpat::data {

/// The state of each of `reports`, which ascend and include those before `start`, at the end of
/// `history`. Null if no column says. `last_opened` is the instant of the file's last report.
std::shared_ptr<const Queue> queue_of(Loading& loading, const DatedReports& reports,
                                      const History& history, double last_opened);

} // namespace rpat::data
