#include "output/init/init_text.h"

#include "core/queue.h"
#include "core/shape_keys.h"
#include "core/text.h"
#include "data/detection/report_kind.h"
#include "data/detection/tracker_columns.h"
#include "data/text/unicode.h"
#include "output/escape.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

constexpr std::string_view current_note = "forecast this release, not the whole history";

/// Comment lines of at most 100 characters where spaces allow. No text can end them early.
std::string as_comment(std::string_view text) {
    constexpr int width = 100;
    const std::string plain = escape_terminal(text);
    std::string comment;
    std::string line = "#";
    for (const std::string_view word : data::split(plain, " ")) {
        if (line.size() > 1 && utf16_length(line) + 1 + utf16_length(word) > width) {
            comment += line + "\n";
            line = plain.starts_with("- ") ? "#  " : "#";
        }
        line.append(" ").append(word);
    }
    return comment + line + "\n";
}

std::string setting_line(std::string_view key, std::string_view value, std::string_view note = {}) {
    const std::string line = fmt::format("{} = {}", key, value);
    return note.empty() ? line + "\n" : fmt::format("{:<29} # {}\n", line, note);
}

std::string example_line(std::string_view key, std::string_view value, std::string_view note = {}) {
    return setting_line(fmt::format("# {}", key), value, note);
}

std::string string_line(std::string_view key, const std::string& value,
                        std::string_view note = {}) {
    return value.empty() ? "" : setting_line(key, toml_string(value), note);
}

/// The nearest of 1, 2, 5, 10, 20, ..., as TOML.
std::string round_example(double value) {
    const double size = std::clamp(value, 1e-30, 1e30);
    const double power = std::pow(10.0, std::floor(std::log10(size)));
    double best = power;
    for (const double step : {2.0, 5.0, 10.0}) {
        if (std::abs(std::log(step * power / size)) < std::abs(std::log(best / size))) {
            best = step * power;
        }
    }
    return fmt::format("{:.9g}", best);
}

std::string opening_comment(const LoadedData& loaded, const History& failures) {
    std::string span = "over " + format_duration(failures.end, failures.unit);
    if (failures.calendar) {
        span = fmt::format("from {} to {}", format_date(failures.calendar->origin),
                           format_date(failures.calendar->instant(failures.end) - 1));
    }
    std::string text = as_comment(fmt::format(
        "{} {} ({}).", count_of(static_cast<double>(failure_count(failures)), "failure"), span,
        loaded.source));
    text += "# Check what was assumed:\n";
    for (const std::string& assumption : loaded.assumptions) {
        text += as_comment("- " + assumption);
    }
    return text;
}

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
    text += string_line("date_format", settings.date_format) + string_line("id", settings.id) +
            string_line("component", settings.component) +
            string_line("severity", settings.severity) + string_line("os", settings.os) +
            string_line("reporter", settings.reporter) + string_line("assignee", settings.assignee);
    for (const data::TrackerColumn& column : data::tracker_columns) {
        text += string_line(column.key, settings.*column.setting);
    }
    return text;
}

std::string filter_lines(const LoadedData& loaded) {
    const DataSettings& settings = loaded.resolved;
    std::string text;
    if (!settings.where.empty()) {
        text += setting_line("where", toml_value(settings.where), "only defects");
    }
    if (!settings.exclude.empty()) {
        text += setting_line("exclude", toml_value(settings.exclude), "not defects");
    }
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        if (diagnostic.code == "effort-unused") {
            text +=
                "# So that a period with little testing does not look like reliability:\n" +
                example_line("effort", toml_value(diagnostic.fixes.at(0).assignments.at(0).value));
        }
        if (diagnostic.code == "duplicates-included") {
            text += settings.exclude.empty()
                        ? "# To leave out duplicates and rejected reports:\n"
                        : "# To leave out duplicates and rejected reports too, use this instead:\n";
            return text + example_line("exclude",
                                       toml_value(diagnostic.fixes.at(0).assignments.at(0).value));
        }
    }
    return text;
}

std::string time_lines(const LoadedData& loaded, const History& failures) {
    const DataSettings& settings = loaded.resolved;
    constexpr std::string_view unit_note = "of every time in this file and in the result";
    constexpr std::string_view end_note = "when observation stopped, if that was later";
    std::string text = settings.unit.empty() ? example_line("unit", "\"hours\"", unit_note)
                                             : string_line("unit", settings.unit, unit_note);
    // The periods' unit is found again, and would be wrong for the effort.
    if (std::any_of(loaded.diagnostics.begin(), loaded.diagnostics.end(),
                    [](const Diagnostic& one) { return one.code == "effort-unused"; })) {
        text.clear();
    }
    const double start = settings.start ? settings.start->value : 0;
    if (settings.start) {
        text += setting_line("start", fmt::format("{}", start), "when the first period begins");
    }
    if (!failures.calendar) {
        return text + example_line("end", fmt::format("{}", start + failures.end), end_note);
    }
    text += example_line("start", format_date(failures.calendar->origin),
                         "when testing of this release began");
    // An earlier end would undo the closures that came after the last report.
    const double end = failures.queue ? failures.queue->now : failures.end;
    text += example_line("end", format_date(failures.calendar->instant(end) - 1), end_note);
    if (failures.times) {
        text += example_line("period", "\"week\"", "count the reports by day, week or month");
    }
    return text;
}

std::string data_table(const LoadedData& loaded, const std::string& data_path) {
    const DataSettings& settings = loaded.resolved;
    std::string text = "[data]\n" + setting_line("file", toml_string(data_path)) +
                       string_line("sheet", settings.sheet);
    if (!settings.encoding.empty()) {
        // Left to detection, so that a later export in UTF-8 is read rightly too.
        text += example_line("encoding", toml_string(settings.encoding), "as detected");
    }
    return text + column_lines(settings) + filter_lines(loaded);
}

std::string tagged_releases_table(const std::vector<data::DatedName>& releases) {
    std::string text =
        "\n[releases]\n" +
        example_line("current", toml_string(releases.back().name), current_note) +
        "\n# From the repository's git tags. A report belongs to the latest release before it.\n"
        "[releases.dates]\n";
    for (const data::DatedName& release : releases) {
        text += setting_line(toml_string(release.name), format_date(release.instant));
    }
    return text;
}

std::string releases_table(const History& failures, const std::vector<data::DatedName>& tags) {
    if (const auto& releases = failures.attributes.releases) {
        return "\n# [releases]\n" +
               example_line("current", toml_string(releases->list.back().version), current_note);
    }
    const std::vector<data::DatedName> tagged = data::releases_in_tags(tags, failures);
    return tagged.empty() ? "" : tagged_releases_table(tagged);
}

/// Empty where no severity is known to be grave.
std::string backlog_table(const DataSettings& settings, const Queue& queue) {
    for (const data::Gravity gravity : {data::Gravity::Blocking, data::Gravity::High}) {
        Filter gravest{settings.severity};
        std::copy_if(
            queue.severities.begin(), queue.severities.end(), std::back_inserter(gravest.values),
            [gravity](const std::string& name) { return data::gravity_named(name) == gravity; });
        if (!gravest.values.empty()) {
            return "\n# [backlog]\n" + example_line("where", toml_value(std::vector{gravest}),
                                                    "the open reports that block a release");
        }
    }
    return "";
}

/// Placeholders of a size that suits the history, for the user to replace.
std::string example_tables(const History& failures) {
    const double count = std::max(static_cast<double>(failure_count(failures)), 1.0);
    const double mean_gap = failures.end / count;
    std::string text = "\n# The figures below are only examples. Uncomment a table and put in your "
                       "own.\n\n# [cost]\n";
    text += example_line("testing", round_example(100 / mean_gap), "for each unit of time");
    text += example_line("fix_before_release", "100", "for each fault");
    text += example_line("fix_after_release", "1000", "for each fault");
    text += example_line("lifetime", round_example(2 * failures.end),
                         "how long the release will be in use");
    text += "\n# [target]\n";
    if (failures.queue) {
        text += example_line("open", "0", "the most reports that may still be open");
    }
    text += example_line("reliability", "0.9", "the chance of no failure during the mission");
    text += example_line("mission", round_example(mean_gap / 2));
    text += "\n# [forecast]\n";
    text += example_line(
        "horizons",
        fmt::format("[{}, {}]", round_example(failures.end / 10), round_example(failures.end / 2)),
        "how far ahead to predict new failures");
    if (failures.attributes.component) {
        text += "\n# [components]\n";
        text += example_line("weights", "\"share\"", "or \"neural\", or each component's size");
    }
    return text;
}

} // namespace

std::string init_text(const LoadedData& loaded, const std::string& data_path,
                      const std::vector<data::DatedName>& tags) {
    const std::string table = "version = 1\n\n" + data_table(loaded, data_path);
    if (loaded.failures) {
        const History& failures = *loaded.failures;
        return opening_comment(loaded, failures) + "\n" + table + time_lines(loaded, failures) +
               (failures.queue ? backlog_table(loaded.resolved, *failures.queue) : "") +
               releases_table(failures, tags) + example_tables(failures);
    }
    // What could not be settled is left for the user, with each answer ready to uncomment.
    std::string text = table;
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        if (diagnostic.severity != Severity::Error) {
            continue;
        }
        text += "\n" + as_comment(diagnostic.message);
        for (const Fix& fix : diagnostic.fixes) {
            for (const auto& [key, value] : fix.assignments) {
                text += example_line(key.substr(key.find('.') + 1), toml_value(value));
            }
        }
    }
    return text;
}

} // namespace rpat
