#include "output/init/init_text.h"

#include "assessment/releases/release_analysis.h"
#include "core/shape_keys.h"
#include "core/text.h"
#include "data/detection/tracker_columns.h"
#include "data/load.h"
#include "data/text/unicode.h"
#include "output/escape.h"
#include "output/init/suggested_target.h"
#include "output/words.h"
#include "spec/keys.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

/// Comment lines that fit a half-width editor where spaces allow. No text can end them early.
std::string as_comment(std::string_view text) {
    constexpr int width = 60;
    const std::string plain = escape_terminal(text);
    std::string comment;
    std::string line = "#";
    for (const std::string_view word : data::split(plain, " ")) {
        if (line.size() > 1 && utf16_length(line) + 1 + utf16_length(word) > width) {
            comment += line + "\n";
            line = "#";
        }
        line.append(" ").append(word);
    }
    return comment + line + "\n";
}

std::string setting_line(std::string_view key, const SettingValue& value) {
    return fmt::format("{} = {}\n", toml_key(key), toml_value(value));
}

std::string string_line(std::string_view key, const std::string& value) {
    return value.empty() ? "" : setting_line(key, value);
}

/// Spelt as a quick fix would set it, so that the fix finds the line and removes its mark.
std::string example_line(const Assignment& example, std::string_view note = {}) {
    return fmt::format("# {} = {}{}{}\n", toml_key(split_key(example.key).back()),
                       toml_value(example.value), note.empty() ? "" : " # ", note);
}

/// The columns on which the counts and the verdict depend: an export that loses one is then
/// refused, and not read in another way. The others are detected each time, as is the encoding.
std::string column_lines(const DataSettings& settings) {
    std::string text;
    const auto* values = std::get_if<std::string>(&settings.values);
    if (settings.shape && values != nullptr) {
        text += string_line(shape_name(*settings.shape), *values);
    }
    if (const auto* ends =
            settings.period_ends ? std::get_if<std::string>(&*settings.period_ends) : nullptr) {
        text += string_line("period_ends", *ends);
    }
    text += string_line("date_format", settings.date_format) + string_line("id", settings.id);
    for (const data::TrackerColumn& column : data::tracker_columns) {
        text += string_line(column.key, settings.*column.setting);
    }
    return text;
}

std::string data_table(const DataSettings& settings, const std::string& data_path) {
    std::string text = "version = 1\n\n[data]\n" + setting_line("file", data_path) +
                       string_line("sheet", settings.sheet) + column_lines(settings);
    if (!settings.where.empty()) {
        text += setting_line("where", settings.where);
    }
    if (!settings.exclude.empty()) {
        text += setting_line("exclude", settings.exclude);
    }
    return text;
}

/// What only the tester knows of a campaign's clock.
std::string clock_lines(const LoadedData& loaded, const History& failures) {
    const DataSettings& settings = loaded.resolved;
    std::string text = settings.start ? setting_line("start", *settings.start) : "";

    const auto effort =
        std::find_if(loaded.diagnostics.begin(), loaded.diagnostics.end(),
                     [](const Diagnostic& one) { return one.code == "effort-unused"; });
    if (effort != loaded.diagnostics.end()) {
        // The periods' unit is detected again, and would be wrong for the effort.
        return text + example_line(effort->fixes.at(0).assignments.at(0), "use this as the clock");
    }
    text += settings.unit.empty() ? example_line({"data.unit", "hours"}, "of the times in the data")
                                  : setting_line("unit", settings.unit);
    if (failures.times && !failures.calendar) {
        const double end = settings.start.value_or(Moment{}).value + failures.end;
        text += example_line({"data.end", end}, "raise it if testing went on");
    }
    return text;
}

std::string target_note(std::string_view key, const History& failures) {
    if (key == "target.mission") {
        return "in this many " + failures.unit;
    }
    if (key == "target.mtbf") {
        return "mean time between failures, at least";
    }
    if (key == "target.failures") {
        return "new bugs, at most";
    }
    return key == "target.open" ? "open bugs, at most" : "";
}

std::string example_target(const Result& result) {
    const std::optional<SuggestedTarget> suggestion = suggest_target(result);
    if (!suggestion) {
        return "";
    }
    std::string text = "\n# An example of a release gate. Adjust it to your needs.\n";
    std::string table;
    for (const Assignment& example : assignments_of(*suggestion)) {
        if (std::string own = split_key(example.key).front(); own != table) {
            table = std::move(own);
            text += fmt::format("# [{}]\n", table);
        }
        text += example_line(example, target_note(example.key, tracker_of(result)));
    }
    return text;
}

/// It is no part of the suggested gate: one that is tied to a release passes once that release's
/// users have moved on.
std::string example_release(const std::string& version) {
    return "\n# [releases]\n" +
           example_line({"releases.current", version}, "forecast this release alone");
}

std::string release_tables(const Result& result, const std::vector<data::DatedName>& tags) {
    const History& failures = tracker_of(result);
    if (failures.attributes.releases) {
        const ReleaseAnalysis& releases = *result.releases;
        return releases.list.size() > 1 && releases.newest
                   ? example_release(releases.list[*releases.newest].version)
                   : "";
    }
    const std::vector<data::DatedName> tagged = data::releases_in_tags(tags, failures);
    if (tagged.empty()) {
        return "";
    }
    std::string text =
        example_release(tagged.back().name) + "\n[releases.dates] # from the git tags\n";
    for (const data::DatedName& release : tagged) {
        text += fmt::format("{} = {}\n", toml_string(release.name), format_date(release.instant));
    }
    return text;
}

/// What could not be settled, with each answer ready to uncomment.
std::string open_questions(const Diagnostics& diagnostics) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity != Severity::Error) {
            continue;
        }
        text += "\n" + as_comment(diagnostic.message);
        for (const Fix& fix : diagnostic.fixes) {
            for (const Assignment& answer : fix.assignments) {
                text += example_line(answer);
            }
        }
    }
    return text;
}

} // namespace

std::string init_text(const Result& result, const std::string& data_path,
                      const std::vector<data::DatedName>& tags) {
    const LoadedData& loaded = *result.data;
    const std::string table = data_table(loaded.resolved, data_path);
    if (!has_failures(result) || !result.releases) {
        return table + open_questions(loaded.diagnostics);
    }
    return as_comment(history_phrase(result, noun_of(result))) + table +
           (is_tracker(result) ? "" : clock_lines(loaded, tracker_of(result))) +
           example_target(result) + release_tables(result, tags);
}

} // namespace rpat
