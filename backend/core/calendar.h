#pragma once

#include <string>

namespace rpat {

inline constexpr double seconds_per_day = 86400;

/// Ties elapsed time to dates. Instants are seconds since 1970 UTC.
struct Calendar {
    /// The instant of time 0.
    double origin = 0;
    double seconds_per_unit = seconds_per_day;

    [[nodiscard]] double instant(double time) const {
        return origin + time * seconds_per_unit;
    }

    [[nodiscard]] double time_of(double instant) const {
        return (instant - origin) / seconds_per_unit;
    }

    bool operator==(const Calendar&) const = default;
};

/// The last midnight at or before `instant`.
double day_start(double instant);

/// "2024-03-01". Instants outside the years 1 to 9999 are clamped to them.
std::string format_date(double instant);

/// "2024-03-01T09:05:00Z"
std::string format_instant(double instant);

} // namespace rpat
