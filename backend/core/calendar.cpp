#include "core/calendar.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

namespace rpat {
namespace {

std::chrono::sys_seconds to_time_point(double instant) {
    constexpr double year_1 = -62135596800;
    constexpr double end_of_9999 = 253402300799;
    const double seconds = std::round(std::clamp(instant, year_1, end_of_9999));
    return std::chrono::sys_seconds{std::chrono::seconds{static_cast<long long>(seconds)}};
}

} // namespace

double day_start(double instant) {
    return std::floor(instant / seconds_per_day) * seconds_per_day;
}

std::string format_date(double instant) {
    const std::chrono::year_month_day date{
        std::chrono::floor<std::chrono::days>(to_time_point(instant))};
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::string format_instant(double instant) {
    const auto point = to_time_point(instant);
    const std::chrono::hh_mm_ss time{point - std::chrono::floor<std::chrono::days>(point)};
    return fmt::format("{}T{:02}:{:02}:{:02}Z", format_date(instant), time.hours().count(),
                       time.minutes().count(), time.seconds().count());
}

} // namespace rpat
