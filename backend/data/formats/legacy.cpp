#include "data/formats/legacy.h"

#include "data/text/number.h"
#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <algorithm>

namespace rpat::data {
namespace {

/// CASRE's first line is a unit of time and nothing else.
std::optional<TimeUnit> casre_unit(std::string_view notes) {
    const auto lines = split(notes, "\n");
    return lines.size() == 1 && lines[0].size() > 2 ? time_unit_named(lines[0]) : std::nullopt;
}

void name_casre_columns(GridLayout& layout) {
    if (layout.headers.size() == 3) {
        layout.headers = {"failure number", "interval", "severity"};
    } else {
        layout.headers[0] = "period";
        layout.headers[1] = "count";
        layout.headers[2] = "period length";
        layout.headers[3] = layout.headers.size() == 4 ? "severity" : "";
    }
    layout.fixed_layout = true;
    layout.recognition = static_cast<int>(layout.headers.size());
}

} // namespace

std::string unit_in_notes(std::string_view notes) {
    if (const auto unit = casre_unit(notes)) {
        return std::string(unit->name);
    }
    for (const std::string_view line : split(notes, "\n")) {
        const auto words = split(line, " :=(),.#");
        auto word = std::find_if(words.begin(), words.end(), [](std::string_view text) {
            return is_one_of(text, "unit|units");
        });
        if (word != words.end()) {
            word = std::find_if(word + 1, words.end(), [](std::string_view text) {
                return !is_one_of(text, "in|is|are|of|time|cpu");
            });
        }
        if (const auto unit = word == words.end() ? std::nullopt : time_unit_named(*word)) {
            return std::string(unit->name);
        }
    }
    return "";
}

void name_legacy_columns(GridLayout& layout) {
    const std::size_t width = layout.headers.size();
    if (casre_unit(layout.notes) && width >= 3) {
        name_casre_columns(layout);
        return;
    }
    constexpr std::string_view label = "column";
    for (const std::string_view line : split(layout.notes, "\n")) {
        const auto halves = split(line, ":");
        if (halves.size() != 2 || !halves[0].starts_with(label)) {
            continue;
        }
        const double number = parse_number(trim_cell(halves[0].substr(label.size()))).value_or(0);
        if (number >= 1 && number <= static_cast<double>(width)) {
            layout.headers[static_cast<std::size_t>(number) - 1] = halves[1];
        }
    }
}

} // namespace rpat::data
