#pragma once

#include "data/history/date_column.h"

namespace rpat::data {

/// The release of each of `reports`, from `data.found_in` or else `releases.dates`. Nothing if
/// neither names one.
std::optional<Releases> releases_of(Loading& loading, const DatedReports& reports,
                                    const Calendar& calendar);

} // namespace rpat::data
