#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rpat::data {

struct DateWord;

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

/// A date as it was written, before the order of its numbers is known.
struct WrittenDate {
    /// Year, month and day, unless `needs_order`: then as written.
    std::array<int, 3> numbers{};
    bool needs_order = false;
    /// Whether the last number has two digits at most, so that the first may be the year.
    bool short_year = false;
    /// Whether points separate the numbers, as in 31.01.2024.
    bool dotted = false;
    /// Whether it names a month or a week, of which this is the first day.
    bool names_period = false;
    /// The month's name, if it has one. Where that is ambiguous, `numbers` has its first meaning.
    const DateWord* month_name = nullptr;
    /// Seconds since local midnight.
    std::optional<double> clock;
    /// Seconds ahead of UTC.
    int zone = 0;
};

/// Reads the usual spellings of a date, with or without a time and a zone.
std::optional<WrittenDate> parse_date(std::string_view text);

/// Reads a date by a strftime pattern.
std::optional<WrittenDate> parse_date(std::string_view text, const std::string& pattern);

/// Reads a spreadsheet's serial number, or Unix time in seconds or milliseconds.
std::optional<WrittenDate> date_from_number(double number, bool counts_from_1904 = false);

/// The instant of a spreadsheet's serial number of days, to the second.
double instant_of_serial(double serial, bool counts_from_1904);

/// Midnight UTC at the start of that calendar day, if there is such a day.
std::optional<double> midnight_of(const WrittenDate& date, DateOrder order);

/// Whether `text` is a date in some order.
bool is_date(std::string_view text);

/// The first midnight of the month that lies `months` after the one that holds `instant`.
double month_start(double instant, int months = 0);

} // namespace rpat::data
