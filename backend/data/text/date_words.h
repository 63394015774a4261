// The words that appear in dates. Each function takes one in lower case.
#pragma once

#include <optional>
#include <string_view>

namespace rpat::data {

/// 1 to 12, for a month's name or its first three or more letters.
std::optional<int> month_named(std::string_view word);

/// Seconds ahead of UTC.
std::optional<int> zone_named(std::string_view word);

/// Whether a word adds nothing to a date, as a weekday and "at" do.
bool is_date_filler(std::string_view word);

} // namespace rpat::data
