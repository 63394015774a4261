#pragma once

#include "data/text/date.h"

namespace rpat::data {

/// As `parse_date`, for text that is ASCII or has been folded.
std::optional<WrittenDate> scan_date(std::string_view text);

/// A year of two digits as POSIX reads it: from 1969 to 2068.
int full_year(int year);

} // namespace rpat::data
