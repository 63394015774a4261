#include "output/words.h"

#include "core/text.h"
#include "data/load.h"
#include "output/rounding.h"

#include <fmt/core.h>

namespace rpat {

bool is_tracker(const Result& result) {
    const History& data = tracker_of(result);
    const Attributes& has = data.attributes;
    return result.data->resolved.shape == DataShape::Dates &&
           (data.queue || !result.data->resolved.id.empty() || has.component || has.severity ||
            has.reporter || has.assignee || has.releases ||
            in_days(data, data.end) > days_per_year);
}

std::string noun_of(const Result& result) {
    return is_tracker(result) ? "bug" : "failure";
}

std::string history_phrase(const Result& result, const std::string& noun) {
    const History& data = tracker_of(result);
    std::string phrase =
        fmt::format("{} in {}", count_of(static_cast<double>(failure_count(data)), noun),
                    format_duration(data.end, data.unit));
    if (is_dated(data)) {
        // An end at midnight belongs to the day before it.
        phrase += fmt::format(", from {} to {}", format_date(instant_of(data, 0)),
                              format_date(instant_of(data, data.end) - 1));
    }
    return phrase;
}

std::string whole_number(std::size_t count) {
    return format_number(static_cast<double>(count));
}

std::string capitalised(std::string text) {
    if (!text.empty() && text.front() >= 'a' && text.front() <= 'z') {
        text.front() = static_cast<char>(text.front() - 'a' + 'A');
    }
    return text;
}

std::string join_sentences(const std::vector<std::string>& sentences) {
    std::string text;
    for (const std::string& sentence : sentences) {
        if (!text.empty() && !sentence.empty()) {
            text += ' ';
        }
        text += sentence;
    }
    return text;
}

} // namespace rpat
