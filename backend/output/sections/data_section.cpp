#include "output/sections/sections.h"

#include "core/text.h"
#include "data/load.h"
#include "output/chart_tools.h"
#include "output/releases/release_words.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string row_count_cell(std::size_t rows) {
    return format_number(static_cast<double>(rows));
}

void add_tally_rows(ReportTable& table, std::string_view fate, const std::vector<RowTally>& tallies,
                    const std::vector<DataFile>& files) {
    for (const RowTally& tally : tallies) {
        std::string lines;
        for (const std::string& line : line_list(files, tally.lines)) {
            lines += fmt::format("{}{}", lines.empty() ? "" : ", ", line);
        }
        if (!lines.empty() && tally.lines.size() < tally.rows) {
            lines += ", …";
        }
        table.rows.push_back({.cells = {row_count_cell(tally.rows),
                                        fmt::format("{}: {}", fate, tally.reason), lines}});
    }
}

std::string files_phrase(const std::vector<DataPath>& files) {
    constexpr std::size_t most_named = 4;
    if (files.size() > most_named) {
        return fmt::format("{} to {}", files.front().name, files.back().name);
    }
    std::vector<std::string> names;
    names.reserve(files.size());
    for (const DataPath& file : files) {
        names.push_back(file.name);
    }
    return list_in_words(names);
}

std::string data_phrase(const History& data) {
    std::string phrase =
        fmt::format("{} in {}", count_of(static_cast<double>(failure_count(data)), "failure"),
                    format_duration(data.end, data.unit));
    if (is_dated(data)) {
        // An end at midnight belongs to the day before it.
        phrase += fmt::format(", from {} to {}", format_moment(data, 0),
                              format_date(instant_of(data, data.end) - 1));
    }
    return phrase;
}

/// All of the data, with the current release's share of it.
std::string basis_phrase(const Result& result) {
    const ListedRelease* release = current_release(result);
    if (release == nullptr) {
        return data_phrase(tracker_of(result));
    }
    const auto lone = static_cast<double>(failures_of(result).before_start);
    return fmt::format(
        "{}, with {} against {}{}", data_phrase(tracker_of(result)),
        format_number(static_cast<double>(release->curve.size())), release_name(*release),
        lone == 0 ? ""
                  : fmt::format(". Its trend and fits leave out {} from long before the rest",
                                count_of(lone, "report")));
}

/// A doubt about the data can overturn the answer, so the first few stand beside it.
void add_data_points(Summary& summary, const LoadedData& loaded, const std::string& phrase) {
    int places = 3;
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        if (diagnostic.severity == Severity::Warning && places-- > 0) {
            const std::string key = diagnostic.key.empty() ? "data.file" : diagnostic.key;
            summary.points.push_back({diagnostic.message, Paragraph::Tone::Warning, key, true});
        }
    }
    if (loaded.failures.value().end == 0) {
        return;
    }
    summary.points.push_back({"Based on " + phrase + ".", Paragraph::Tone::Note, "data"});
}

} // namespace

void add_data_section(Report& report, const Result& result) {
    const LoadedData& loaded = *result.data;
    const std::string phrase = data_phrase(tracker_of(result));
    report.hints.push_back({result.data_files.empty() ? "data" : "data.file", phrase});

    add_data_points(report.summary, loaded, basis_phrase(result));

    Section section{"data", "Data", "data"};
    std::string text = phrase + ".";
    if (!result.data_files.empty()) {
        text += fmt::format(" Read from {} ({}).", files_phrase(result.data_files), loaded.source);
    }
    section.blocks.emplace_back(Paragraph{text});

    std::string assumed;
    for (const std::string& assumption : loaded.assumptions) {
        assumed += (assumed.empty() ? "" : " ") + assumption;
    }
    if (result.unconfigured) {
        assumed += assumed.empty() ? "" : " ";
        assumed += "`rpat init` writes these settings as a .rpat file, where you can change them "
                   "and add costs and a target.";
    }
    if (!assumed.empty()) {
        section.blocks.emplace_back(Paragraph{assumed, Paragraph::Tone::Note, "data"});
    }

    const RowAccount& rows = loaded.rows;
    if (rows.used != rows.read) {
        ReportTable table{.columns = {{"Rows", true}, {"What became of them"}, {"Lines"}}};
        table.rows.push_back({.cells = {row_count_cell(rows.read), "Read", ""}});
        add_tally_rows(table, "Filtered out", rows.filtered, loaded.files);
        add_tally_rows(table, "Skipped", rows.skipped, loaded.files);
        table.rows.push_back({.cells = {row_count_cell(rows.used), "Used", ""}});
        section.blocks.emplace_back(std::move(table));
    }
    report.sections.push_back(std::move(section));
}

} // namespace rpat
