#include "output/sections/sections.h"

#include "core/text.h"
#include "data/load.h"
#include "output/words.h"

#include <fmt/core.h>

namespace rpat {
namespace {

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
        table.rows.push_back({.cells = {whole_number(tally.rows),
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

} // namespace

void add_data_section(Report& report, const Result& result) {
    const LoadedData& loaded = *result.data;
    Section section{"data", "Data", "data"};
    std::string text = history_phrase(result, noun_of(result)) + ".";
    if (!result.data_files.empty()) {
        text += fmt::format(" Read from {} ({}).", files_phrase(result.data_files), loaded.source);
    }
    section.blocks.emplace_back(Paragraph{text});

    const std::string assumed = join_sentences(loaded.assumptions);
    if (!assumed.empty()) {
        section.blocks.emplace_back(Paragraph{assumed, Paragraph::Tone::Note, "data"});
    }

    const RowAccount& rows = loaded.rows;
    if (rows.used != rows.read) {
        ReportTable table{.columns = {{"Rows", true}, {"What became of them"}, {"Lines"}}};
        table.rows.push_back({.cells = {whole_number(rows.read), "Read", ""}});
        add_tally_rows(table, "Filtered out", rows.filtered, loaded.files);
        add_tally_rows(table, "Skipped", rows.skipped, loaded.files);
        table.rows.push_back({.cells = {whole_number(rows.used), "Used", ""}});
        section.blocks.emplace_back(std::move(table));
    }
    report.sections.push_back(std::move(section));
}

} // namespace rpat
