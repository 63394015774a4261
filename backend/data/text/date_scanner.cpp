#include "data/text/date_scanner.h"

#include "core/calendar.h"
#include "core/text.h"
#include "data/text/date_words.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rpat::data {
namespace {

constexpr int seconds_per_hour = 3600;

/// Picks the numbers, month name, clock and zone out of a date, in whatever order they come.
class DateScanner {
public:
    explicit DateScanner(std::string_view text) : rest_(text) {}

    std::optional<WrittenDate> scan() {
        while (!rest_.empty()) {
            if (!take_token()) {
                return std::nullopt;
            }
        }
        if (!apply_meridiem() || !(month_ == 0 ? arrange_numbers() : arrange_around_month())) {
            return std::nullopt;
        }
        return date_;
    }

private:
    struct Digits {
        int value = 0;
        std::size_t count = 0;
    };

    bool take(std::string_view prefix) {
        const bool found = rest_.starts_with(prefix);
        rest_.remove_prefix(found ? prefix.size() : 0);
        return found;
    }

    Digits take_digits(std::size_t most) {
        Digits digits;
        while (digits.count < most && !rest_.empty() && is_digit(rest_.front())) {
            digits = {digits.value * 10 + (rest_.front() - '0'), digits.count + 1};
            rest_.remove_prefix(1);
        }
        return digits;
    }

    bool take_token() {
        const char c = rest_.front();
        if (is_digit(c)) {
            return take_number();
        }
        if (is_letter(c) || !is_ascii(c)) {
            return take_word();
        }
        if ((c == '+' || c == '-') && after_clock_ && rest_.size() > 1 && is_digit(rest_[1])) {
            return take_offset();
        }
        if ((c == '(' || c == '[') && has_offset_) {
            // The zone's name, which the offset has already settled.
            rest_ = {};
            return true;
        }
        date_.dotted = date_.dotted || (c == '.' && count_ == 1);
        rest_.remove_prefix(1);
        return c == ' ' || c == '-' || c == '/' || c == '.' || c == ',' || c == '(' || c == ')';
    }

    bool take_number() {
        const Digits digits = take_digits(8);
        if (digits.count <= 2 && (take(":") || take("時"))) {
            return take_clock(digits.value);
        }
        if (count_ == 3 && compact_ && (digits.count == 4 || digits.count == 6)) {
            const int hhmmss = digits.count == 4 ? digits.value * 100 : digits.value;
            return set_clock(hhmmss / 10000, hhmmss / 100 % 100, hhmmss % 100);
        }
        if (count_ == 3 && digits.count <= 2 && take(".")) {
            return take_clock(digits.value);
        }
        if (count_ == 0 && digits.count == 8) {
            numbers_ = {{{digits.value / 10000, 4},
                         {digits.value / 100 % 100, 2},
                         {digits.value % 100, 2}}};
            count_ = 3;
            compact_ = true;
            return true;
        }
        if (count_ == 3 || digits.count == 3 || digits.count > 4) {
            return false;
        }
        numbers_.at(count_++) = digits;
        after_clock_ = false;
        return true;
    }

    bool take_clock(int hour) {
        const Digits minute = take_digits(2);
        double second = 0;
        if (take(":") || take("分") || take(".")) {
            second = take_digits(2).value;
            if (take(".") || take(",")) {
                const Digits fraction = take_digits(6);
                second += fraction.value / std::pow(10.0, static_cast<double>(fraction.count));
                take_digits(6);
            }
            take("秒");
        }
        return minute.count > 0 && set_clock(hour, minute.value, second);
    }

    bool set_clock(int hour, int minute, double second) {
        const bool first = !date_.clock;
        date_.clock = hour * seconds_per_hour + minute * 60 + second;
        after_clock_ = true;
        return first && minute < 60 && second < 61 && *date_.clock <= seconds_per_day;
    }

    bool take_offset() {
        const int sign = rest_.front() == '-' ? -1 : 1;
        rest_.remove_prefix(1);
        const int hours = take_digits(2).value;
        take(":");
        const int minutes = take_digits(2).value;
        date_.zone = sign * (hours * seconds_per_hour + minutes * 60);
        has_offset_ = true;
        after_clock_ = false;
        return hours <= 14 && minutes < 60;
    }

    bool take_word() {
        const auto ends_word = [](char c) { return is_ascii(c) && !is_letter(c); };
        const auto length = std::find_if(rest_.begin(), rest_.end(), ends_word) - rest_.begin();
        std::string word = ascii_lower(rest_.substr(0, static_cast<std::size_t>(length)));
        rest_.remove_prefix(word.size());
        if (word == "t") {
            return true;
        }
        if ((word == "a" || word == "p") && (take(".m") || take(".M") || take(". m"))) {
            word += 'm';
        }
        const bool latin = is_ascii(word);
        const bool afternoon = latin ? word == "pm" : is_one_of(word, "午後|下午|오후");
        if (afternoon || (latin ? word == "am" : is_one_of(word, "午前|上午|오전"))) {
            afternoon_ = afternoon;
            return true;
        }
        if (const auto month = month_named(word)) {
            after_clock_ = false;
            return std::exchange(month_, *month) == 0;
        }
        if (const auto zone = zone_named(word)) {
            date_.zone = has_offset_ ? date_.zone : *zone;
            return true;
        }
        return is_date_filler(word);
    }

    bool apply_meridiem() {
        constexpr double half_day = 12 * seconds_per_hour;
        if (!afternoon_ || !date_.clock) {
            return !afternoon_;
        }
        if (*date_.clock < half_day + seconds_per_hour) {
            date_.clock = std::fmod(*date_.clock, half_day) + (*afternoon_ ? half_day : 0);
            return true;
        }
        return *afternoon_;
    }

    bool arrange_numbers() {
        const auto [first, second, third] = numbers_;
        // With a point, a year and a month could as well be a decimal number.
        if (count_ == 2 && first.count == 4 && !date_.dotted && !date_.clock) {
            date_.numbers = {first.value, second.value, 1};
            date_.names_period = true;
            return true;
        }
        date_.numbers = {first.value, second.value, third.value};
        date_.needs_order = first.count != 4;
        date_.short_year = date_.needs_order && third.count != 4;
        return count_ == 3 && (!date_.short_year || third.count == 2 || first.count == 2);
    }

    bool arrange_around_month() {
        const Digits first = numbers_[0];
        const Digits second = numbers_[1];
        if (first.count == 4) {
            date_.names_period = count_ == 1;
            date_.numbers = {first.value, month_, date_.names_period ? 1 : second.value};
            return count_ <= 2;
        }
        date_.numbers = {full_year(second.value), month_, first.value};
        return count_ == 2 && second.count >= 2;
    }

    std::string_view rest_;
    WrittenDate date_;
    std::array<Digits, 3> numbers_{};
    std::size_t count_ = 0;
    int month_ = 0;
    std::optional<bool> afternoon_;
    bool compact_ = false;
    bool after_clock_ = false;
    bool has_offset_ = false;
};

} // namespace

std::optional<WrittenDate> scan_date(std::string_view text) {
    return DateScanner(text).scan();
}

int full_year(int year) {
    if (year >= 100) {
        return year;
    }
    return year + (year >= 69 ? 1900 : 2000);
}

} // namespace rpat::data
