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
        settle_month();
        if (!apply_meridiem() || !(month_ == 0 ? arrange_numbers() : arrange_around_month())) {
            return std::nullopt;
        }
        // A month has no weekday: "PR 2024-03" is some other thing's name.
        return has_weekday_ && date_.names_period ? std::nullopt : std::optional(date_);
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
        if (is_in_word(c)) {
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

    static bool is_in_word(char c) {
        return is_letter(c) || !is_ascii(c);
    }

    static std::string take_letters(std::string_view& text) {
        const auto length = std::find_if_not(text.begin(), text.end(), is_in_word) - text.begin();
        std::string letters = ascii_lower(text.substr(0, static_cast<std::size_t>(length)));
        text.remove_prefix(letters.size());
        return letters;
    }

    /// The longest name that starts with `text`, whose further words are taken: "p. m.".
    const DateWord* take_name(std::string text) {
        const DateWord* name = date_word(text);
        std::string_view ahead = rest_;
        for (const DateWord* start = name; start != nullptr && start->continues;) {
            ahead.remove_prefix(std::min(ahead.find_first_not_of(". -"), ahead.size()));
            text += ' ' + take_letters(ahead);
            start = date_word(text);
            if (start != nullptr && (!start->continues || start->month != 0)) {
                name = start;
                rest_ = ahead;
            }
        }
        return name;
    }

    bool take_word() {
        const std::string text = take_letters(rest_);
        if (text == "t") {
            return true;
        }
        const std::size_t left = rest_.size();
        const DateWord* word = take_name(text);
        // Java writes Czech months as 08/V/24, but "v1.10" is a version.
        const bool numeral = is_ascii(text) && text.size() < 3 && left == rest_.size();
        const bool in_date = count_ == 1 && rest_.find_first_of("/.-") == 0;
        if (word != nullptr && word->month != 0 && (!numeral || in_date)) {
            return take_month(*word);
        }
        if (word != nullptr && word->afternoon && is_meridiem_here(*word)) {
            afternoon_ = word->afternoon;
            return true;
        }
        if (const auto zone = zone_named(text)) {
            date_.zone = has_offset_ ? date_.zone : *zone;
            return true;
        }
        return word != nullptr && pass_over(*word, text);
    }

    bool take_month(const DateWord& word) {
        const bool first = date_.month_name == nullptr || month_may_be_weekday_;
        month_may_be_weekday_ = date_.month_name == nullptr && count_ == 0 && word.weekday.any();
        date_.month_name = &word;
        after_clock_ = false;
        return first;
    }

    /// "de" is AM in Hungarian and "of" in Spanish; "Sa" is AM in Vietnamese and a German weekday.
    [[nodiscard]] bool is_meridiem_here(const DateWord& word) const {
        if (!word.filler) {
            return after_clock_ || word.weekday.none();
        }
        const std::size_t colon = rest_.find_first_not_of(". 0123456789");
        const bool before_clock = colon != std::string_view::npos && rest_[colon] == ':';
        const bool day_is_whole = count_ + (date_.month_name != nullptr ? 1U : 0U) == 3;
        return day_is_whole && (after_clock_ || before_clock);
    }

    /// Whether a word that is no part of the instant may stand here.
    bool pass_over(const DateWord& word, std::string_view text) {
        // Vietnamese marks the month before its number, and Chinese after it.
        if (word.month_mark && !worded_ && count_ == (is_letter(text.front()) ? 1U : 2U)) {
            month_is_marked_ = true;
            return true;
        }
        if (word.filler && (count_ > 0 || date_.month_name != nullptr || date_.clock)) {
            worded_ = true;
            return true;
        }
        // After the time, a short word of another language is more likely an unknown zone.
        const bool english = word.weekday[0];
        const bool apart = rest_.empty() || rest_.find_first_of(" ,.)") == 0;
        has_weekday_ = true;
        return english || (word.weekday.any() && apart && text.size() > 1 && !after_clock_);
    }

    void settle_month() {
        if (month_may_be_weekday_ && count_ == 3) {
            date_.month_name = nullptr;
        }
        if (date_.month_name != nullptr) {
            month_ = date_.month_name->month;
        } else if (month_is_marked_ && count_ == 3 && numbers_[0].count != 4) {
            // As in 08/3月/24, which is Jira's 08/Mar/24.
            month_ = numbers_[1].value;
            numbers_[1] = numbers_[2];
            count_ = 2;
        }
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
    bool has_weekday_ = false;
    /// Whether the month's name came first and is also a weekday's, as "mar" is.
    bool month_may_be_weekday_ = false;
    /// Whether a mark such as 月 says that the second number is the month.
    bool month_is_marked_ = false;
    /// Whether a filler such as 年 has come, which may give the numbers other meanings.
    bool worded_ = false;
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
