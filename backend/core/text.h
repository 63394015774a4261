#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rpat {

/// Without ASCII white space at either end.
std::string_view trim(std::string_view text);

/// Lowers ASCII letters only.
std::string ascii_lower(std::string_view text);

/// The length of UTF-8 text in UTF-16 code units.
int utf16_length(std::string_view text);

/// The candidate that `name` is most likely a misspelling of, if any is close.
std::optional<std::string> nearest(std::string_view name,
                                   const std::vector<std::string>& candidates);

/// "a", "a and b", "a, b and c"
std::string list_in_words(const std::vector<std::string>& items,
                          std::string_view conjunction = "and");

/// For people: `digits` significant digits but every whole one, with thousands separated, as in
/// "0.00685", "31.2" and "91,208". Very large and very small numbers get an exponent.
std::string format_number(double value, int digits = 3);

double to_significant_digits(double value, int digits);

/// To so many significant digits, and never down.
double round_up(double value, int digits = 3);

/// "45%". A value short of 0 or 1 never rounds to it: "<1%", ">99%".
std::string format_percent(double share);

/// "1 failure", "12 failures"
std::string count_of(double count, std::string_view noun);

/// "30 days", "1 day", or "30 time units" when the unit is empty.
std::string format_duration(double time, std::string_view unit);

} // namespace rpat
