#include "output/rounding.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace rpat {
namespace {

constexpr std::array month_names{"January",   "February", "March",    "April",
                                 "May",       "June",     "July",     "August",
                                 "September", "October",  "November", "December"};
constexpr std::array thirds{"early ", "mid-", "late "};

} // namespace

Quantiles rounded(const Quantiles& range) {
    const bool narrow = range.high - range.low < range.median / 5;
    const bool wide = range.high > 10 * range.low;
    return range.map([&](double value) {
        // One digit would turn 14 into 10, which is a third less.
        const bool coarse = wide && !(value >= 10 && value < 100) && !(value >= 1 && value < 2);
        return std::isfinite(value) ? to_significant_digits(value, narrow ? 3 : (coarse ? 1 : 2))
                                    : value;
    });
}

std::string date_to_within(double instant, double days) {
    std::string date = format_date(instant);
    std::string year = date.substr(0, 4);
    const std::size_t month = std::stoul(date.substr(5, 2)) - 1;
    const std::size_t day = std::stoul(date.substr(8, 2)) - 1;
    if (days <= 10) {
        return date;
    }
    if (days <= 45) {
        return fmt::format("{}{} {}", thirds.at(std::min<std::size_t>(day / 10, 2)),
                           month_names.at(month), year);
    }
    if (days <= 180) {
        return fmt::format("{} {}", month_names.at(month), year);
    }
    return days <= 1000 ? thirds.at(month / 4) + year : year;
}

std::string rough_date(const History& data, double wait, const Quantiles& range) {
    // A date next week is not called "this year", however far the range reaches.
    const double quartiles = range.upper_quartile - range.lower_quartile;
    const double doubt = std::isfinite(quartiles) ? std::min(quartiles, 4 * wait) : 4 * wait;
    const double days =
        (instant_of(data, data.end + doubt) - instant_of(data, data.end)) / seconds_per_day;
    return date_to_within(instant_of(data, data.end + wait), days);
}

std::string rough_days(double days) {
    if (days >= 2 * days_per_year) {
        return count_of(std::round(days / days_per_year), "year");
    }
    if (days >= 2 * days_per_month) {
        return count_of(std::round(days / days_per_month), "month");
    }
    return days >= 14 ? count_of(std::round(days / 7), "week") : count_of(std::round(days), "day");
}

} // namespace rpat
