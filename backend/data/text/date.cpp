#include "data/text/date.h"

#include "core/calendar.h"
#include "data/text/date_scanner.h"
#include "data/text/date_words.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

namespace rpat::data {
namespace {

std::chrono::year_month_day civil_date(double instant) {
    const auto days = static_cast<int>(std::floor(instant / seconds_per_day));
    return std::chrono::sys_days{std::chrono::days{days}};
}

double instant_of(const std::chrono::year_month_day& day) {
    const auto days = std::chrono::sys_days{day}.time_since_epoch().count();
    return static_cast<double>(days) * seconds_per_day;
}

WrittenDate written_day(double instant) {
    const std::chrono::year_month_day day = civil_date(instant);
    return {.numbers = {static_cast<int>(day.year()),
                        static_cast<int>(static_cast<unsigned>(day.month())),
                        static_cast<int>(static_cast<unsigned>(day.day()))}};
}

/// "2024-W09". By ISO 8601, weeks begin on Monday and the first is the one with 4 January.
std::optional<WrittenDate> parse_iso_week(std::string_view text) {
    if (text.size() != 8 || text.substr(4, 2) != "-W" ||
        std::count_if(text.begin(), text.end(), is_digit) != 6) {
        return std::nullopt;
    }
    const int week = std::stoi(std::string(text.substr(6)));
    const std::chrono::sys_days fourth = std::chrono::year{std::stoi(std::string(text))} / 1 / 4;
    const auto monday = fourth - (std::chrono::weekday{fourth} - std::chrono::Monday);
    WrittenDate date = written_day(instant_of(monday) + (week - 1) * 7 * seconds_per_day);
    date.names_period = true;
    return week >= 1 && week <= 53 ? std::optional(date) : std::nullopt;
}

} // namespace

std::optional<WrittenDate> parse_date(std::string_view text) {
    constexpr std::size_t shortest = 6;
    constexpr std::size_t longest = 100;
    if (text.size() < shortest || text.size() > longest) {
        return std::nullopt;
    }
    if (const auto week = parse_iso_week(text)) {
        return week;
    }
    if (!is_ascii(text)) {
        return scan_date(fold(text));
    }
    // Spares a header the look-up of its words, whose dictionary is slow to build.
    return std::any_of(text.begin(), text.end(), is_digit) ? scan_date(text) : std::nullopt;
}

double instant_of_serial(double serial, bool counts_from_1904) {
    const double serial_of_1970 = counts_from_1904 ? 24107 : 25569;
    return std::round((serial - serial_of_1970) * seconds_per_day);
}

std::optional<WrittenDate> date_from_number(double number, bool counts_from_1904) {
    double instant = 0;
    if (number > 20'000 && number < 80'000) {
        instant = instant_of_serial(number, counts_from_1904);
    } else if (number > 1e8 && number < 5e9) {
        instant = number;
    } else if (number > 1e11 && number < 5e12) {
        instant = number / 1000;
    } else {
        return std::nullopt;
    }
    WrittenDate date = written_day(instant);
    date.clock = instant - day_start(instant);
    return date;
}

std::optional<double> midnight_of(const WrittenDate& date, DateOrder order) {
    auto [year, month, day] = date.numbers;
    if (date.needs_order) {
        if (order != DateOrder::YearFirst) {
            std::swap(year, day);
        }
        if (order == DateOrder::MonthFirst) {
            std::swap(month, day);
        }
        year = date.short_year ? full_year(year) : year;
    }
    // Dates outside these years are placeholders or slips.
    if (year <= 1904 || year >= 2200 || month > 12 || day > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day civil = std::chrono::year{year} / month / day;
    return civil.ok() ? std::optional(instant_of(civil)) : std::nullopt;
}

bool is_date(std::string_view text) {
    auto date = parse_date(text);
    if (date && date->month_name != nullptr && date->month_name->ambiguous) {
        const std::vector<int> months = date->month_name->months_in(~LanguageSet{});
        return std::any_of(months.begin(), months.end(), [&date](int month) {
            date->numbers[1] = month;
            return midnight_of(*date, DateOrder::YearFirst).has_value();
        });
    }
    return date &&
           (midnight_of(*date, DateOrder::DayFirst) || midnight_of(*date, DateOrder::MonthFirst) ||
            midnight_of(*date, DateOrder::YearFirst));
}

double month_start(double instant, int months) {
    const std::chrono::year_month_day day = civil_date(instant);
    return instant_of((day.year() / day.month() + std::chrono::months{months}) / 1);
}

} // namespace rpat::data
