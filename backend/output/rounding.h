// An estimate is given no more exactly than its range allows.
#pragma once

#include "assessment/forecast/quantiles.h"
#include "core/history.h"

namespace rpat {

inline constexpr double days_per_year = 365.25;
inline constexpr double days_per_month = days_per_year / 12;

/// To two digits; to three if the range is narrow, and to one if it spans a factor of ten.
Quantiles rounded(const Quantiles& range);

/// A date that is known only to within so many `days`: "2025-03-14", "mid-March 2025",
/// "March 2025", "early 2025" or "2025".
std::string date_to_within(double instant, double days);

/// The same for the date that lies `wait` after the end of dated data, given the wait's `range`.
std::string rough_date(const History& data, double wait, const Quantiles& range);

/// "3 weeks", "8 months", "2 years"
std::string rough_days(double days);

} // namespace rpat
