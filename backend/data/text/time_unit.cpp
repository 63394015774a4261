#include "data/text/time_unit.h"

#include "core/calendar.h"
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
    const std::vector<std::string_view> words = split(folded, " _()[]/,.");
    if (words.empty() || (words.size() == 1 && words[0].size() == 1)) {
        return std::nullopt;
    }
    if (const auto unit = time_unit_named(words.back())) {
        return unit;
    }
    // "Hours between failures", "days_since_start"
    return words.front().size() > 3 ? time_unit_named(words.front()) : std::nullopt;
}

} // namespace rpat::data
