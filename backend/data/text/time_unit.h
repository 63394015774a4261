#pragma once

#include <optional>
#include <string_view>

namespace rpat::data {

struct TimeUnit {
    /// Plural.
    std::string_view name;
    double seconds = 0;
};

/// The unit that `word` names or abbreviates. Months and years have their mean Gregorian lengths.
std::optional<TimeUnit> time_unit_named(std::string_view word);

/// The unit that a header such as "Interval (h)" or "test_hours" ends with.
std::optional<TimeUnit> time_unit_of_header(std::string_view header);

/// A time with its unit, such as "1.5 hours" or "90min".
struct Measure {
    std::string_view number;
    TimeUnit unit;
};

std::optional<Measure> parse_measure(std::string_view text);
bool is_measure(std::string_view text);

/// A measure, converted to `unit`. Without a unit, a plain number.
std::optional<double> parse_in_unit(std::string_view text, const std::optional<TimeUnit>& unit,
                                    char decimal = '.');

} // namespace rpat::data
