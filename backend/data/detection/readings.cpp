#include "data/detection/readings.h"

#include "core/shape_keys.h"
#include "core/text.h"
#include "data/detection/evidence.h"
#include "data/detection/period_column.h"
#include "data/detection/vocabulary.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace rpat::data {
namespace {

std::string settings_of(const Reading& reading) {
    const std::string periods =
        reading.periods != nullptr ? ", period_ends = " + in_quotes(reading.periods->name()) : "";
    return fmt::format("{} = {}{}", shape_name(reading.shape), in_quotes(reading.column->name()),
                       periods);
}

Fix fix_for(const Reading& reading) {
    Fix fix =
        set_key("Set " + settings_of(reading), shape_key(reading.shape), reading.column->name());
    if (reading.periods != nullptr) {
        fix.assignments.push_back({"data.period_ends", reading.periods->name()});
    }
    return fix;
}

/// "Per week" only gives the period, but "per thousand units" and "per KLOC" divide the count.
bool speaks_of_shares(std::string_view folded) {
    const std::vector<std::string_view> words = split(folded, " \n_-()[].:");
    return std::adjacent_find(words.begin(), words.end(), [](auto word, auto next) {
               return (word == "per" || word == "/") &&
                      (next.starts_with("10") ||
                       is_one_of(next, "hundred|thousand|million|cent|kloc|loc|unit|user|device|"
                                       "machine|installation|customer"));
           }) != words.end();
}

bool is_headed_as_rate(const TableColumn& column) {
    const std::string name = fold(column.name());
    const std::vector<std::string_view> words = split(name, " _-()[]/.");
    return speaks_of_shares(name) || mentions(name, "%|率|密度|/kloc|/10") ||
           std::any_of(words.begin(), words.end(), [](std::string_view word) {
               return is_one_of(word, "rate|rates|intensity|density|ratio|percent|percentage|ppm");
           });
}

} // namespace

std::string_view meaning_of(DataShape shape) {
    switch (shape) {
    case DataShape::Intervals:
        return "the time between failures";
    case DataShape::Times:
        return "the time of each failure since the start";
    case DataShape::Counts:
        return "the failures in each period";
    case DataShape::Cumulative:
        return "the running total of failures";
    case DataShape::Dates:
        break;
    }
    return "the date of each report";
}

std::vector<Reading> likely_readings(Loading& loading) {
    std::multimap<int, Reading, std::greater<>> by_weight;
    for (const auto& [role, shape] : {std::pair{Role::Counts, DataShape::Counts},
                                      std::pair{Role::Cumulative, DataShape::Cumulative},
                                      std::pair{Role::Intervals, DataShape::Intervals},
                                      std::pair{Role::Times, DataShape::Times}}) {

        for (const Candidate& candidate : candidates_for(loading, role)) {
            // One that is named has been passed over, as only numbering the rows.
            if (!candidate.named) {
                const TableColumn* periods =
                    is_counted(shape) ? periods_beside(loading, *candidate.column) : nullptr;
                by_weight.emplace(candidate.weight, Reading{shape, candidate.column, periods});
            }
        }
    }
    std::vector<Reading> readings;
    for (const auto& entry : by_weight) {
        readings.push_back(entry.second);
    }
    std::stable_partition(readings.begin(), readings.end(), [](const Reading& reading) {
        return !is_headed_as_rate(*reading.column);
    });
    return readings;
}

Diagnostic question_of_readings(std::string_view cause, const std::vector<Reading>& readings) {
    constexpr std::size_t most_offered = 6;
    std::vector<std::string> choices;
    std::vector<Fix> fixes;
    for (const Reading& reading :
         std::span(readings).first(std::min(readings.size(), most_offered))) {
        choices.push_back(
            fmt::format("`{}` for {}", settings_of(reading), meaning_of(reading.shape)));
        fixes.push_back(fix_for(reading));
    }
    Diagnostic question = error_at(
        "data.file", "ambiguous-shape",
        fmt::format("{} Head the column with one of these keys, or set it under [data] in a .rpat "
                    "file: {}.",
                    cause, list_in_words(choices, "or")));
    question.fixes = std::move(fixes);
    return question;
}

void refuse_rates(const Table& table, const Reading& reading) {
    const bool headed = is_headed_as_rate(*reading.column);
    if (reading.shape == DataShape::Dates || (!headed && !speaks_of_shares(table.notes))) {
        return;
    }
    Fix fix = fix_for(reading);
    fix.lead_in = fmt::format("If it is {} after all,", meaning_of(reading.shape));
    refuse("data.file", "rates-not-failures",
           fmt::format("By {}, {} holds rates. A rate does not say how many failures lie behind "
                       "it, and every range depends on that. Give the number of failures in each "
                       "period.",
                       headed ? "its header" : "the text above it",
                       in_quotes(reading.column->name())),
           {fix});
}

} // namespace rpat::data
