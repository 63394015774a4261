#include "data/text/time_unit.h"

#include "core/calendar.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <array>

namespace rpat::data {

std::optional<TimeUnit> time_unit_named(std::string_view word) {
    constexpr double year = 365.2425 * seconds_per_day;
    static constexpr std::array<std::pair<TimeUnit, std::string_view>, 8> units{{
        {{"milliseconds", 0.001}, "milliseconds|millisecond|ms|msec"},
        {{"seconds", 1}, "seconds|second|secs|sec|s|秒"},
        {{"minutes", 60}, "minutes|minute|mins|min|分"},
        {{"hours", 3600}, "hours|hour|hrs|hr|h"},
        {{"days", seconds_per_day}, "days|day|d|日"},
        {{"weeks", 7 * seconds_per_day}, "weeks|week|wk|週"},
        {{"months", year / 12}, "months|month"},
        {{"years", year}, "years|year"},
    }};
    const std::string folded = fold(word);
    for (const auto& [unit, spellings] : units) {
        if (is_one_of(folded, spellings)) {
            return unit;
        }
    }
    return std::nullopt;
}

std::optional<TimeUnit> time_unit_of_header(std::string_view header) {
    const std::string folded = fold(header);
    std::vector<std::string_view> words = split(folded, " _()[]/,.");
    // In "Hour(s)" the last letter is a plural, and no seconds.
    if (words.size() > 1 && words.back() == "s" && time_unit_named(words[words.size() - 2])) {
        words.pop_back();
    }
    if (words.empty() || (words.size() == 1 && words[0].size() == 1)) {
        return std::nullopt;
    }
    if (const auto unit = time_unit_named(words.back())) {
        return unit;
    }
    // "Hours between failures", "days_since_start"
    return words.front().size() > 3 ? time_unit_named(words.front()) : std::nullopt;
}

std::optional<Measure> parse_measure(std::string_view text) {
    constexpr std::size_t longest = 40;
    if (text.empty() || text.size() > longest || !is_digit(text.front()) || is_digit(text.back())) {
        return std::nullopt;
    }
    const std::string_view number = text.substr(0, text.find_last_of("0123456789") + 1);
    std::string_view word = trim_cell(text.substr(number.size()));
    word.remove_suffix(word.ends_with('.') ? 1 : 0);
    const auto unit = is_number(number) ? time_unit_named(word) : std::nullopt;
    return unit ? std::optional(Measure{number, *unit}) : std::nullopt;
}

bool is_measure(std::string_view text) {
    return parse_measure(text).has_value();
}

std::optional<double> parse_in_unit(std::string_view text, const std::optional<TimeUnit>& unit,
                                    char decimal) {
    if (!unit) {
        return parse_number(text, decimal);
    }
    const auto measure = parse_measure(text);
    const auto number = measure ? parse_number(measure->number, decimal) : std::nullopt;
    return number ? std::optional(*number * (measure->unit.seconds / unit->seconds)) : std::nullopt;
}

} // namespace rpat::data
