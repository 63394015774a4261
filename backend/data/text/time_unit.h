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

} // namespace rpat::data
