#include "output/formats.h"

#include "output/escape.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string markdown_rows(const ReportTable& table, bool minor) {
    std::string rows;
    for (const ReportTable::Row& row : table.rows) {
        if (row.minor != minor) {
            continue;
        }
        for (const std::string& cell : row.cells) {
            rows += fmt::format("| {} ", escape_markdown(cell));
        }
        rows += "|\n";
    }
    if (rows.empty()) {
        return rows;
    }

    std::string labels;
    std::string rule;
    for (const ReportTable::Heading& heading : table.columns) {
        labels += fmt::format("| {} ", escape_markdown(heading.label));
        rule += heading.numeric ? "| ---: " : "| --- ";
    }
    return fmt::format("\n{}|\n{}|\n{}", labels, rule, rows);
}

std::string markdown_words(const Paragraph& paragraph) {
    const bool warns = paragraph.tone == Paragraph::Tone::Warning;
    return (warns ? "**Warning:** " : "") + escape_markdown(paragraph.text);
}

std::string markdown_list(const std::vector<Paragraph>& items, const char* heading) {
    std::string text = items.empty() ? "" : heading;
    for (const Paragraph& item : items) {
        text += fmt::format("- {}\n", markdown_words(item));
    }
    return text;
}

std::string markdown_summary(const Summary& summary) {
    ReportTable figures{.columns = {{"Figure"}, {"Value"}, {"Detail"}}};
    for (const Figure& figure : summary.figures) {
        figures.rows.push_back({.cells = {figure.label, figure.value, figure.detail}});
    }
    return fmt::format("\n**{}**\n", escape_markdown(summary.headline)) + markdown_table(figures) +
           markdown_list(summary.points, "\n") + markdown_list(summary.next, "\n## Next\n\n");
}

} // namespace

std::string markdown_table(const ReportTable& table) {
    std::string text;
    if (!table.title.empty()) {
        text = fmt::format("\n### {}\n", escape_markdown(table.title));
    }
    text += markdown_rows(table, false);
    if (const std::string rest = markdown_rows(table, true); !rest.empty()) {
        text += fmt::format("\n<details><summary>More rows</summary>\n{}\n</details>\n", rest);
    }
    return text;
}

std::string render_markdown(const Result& result, const Report& report) {
    std::string text = fmt::format("# {}\n", escape_markdown(report.title));
    text += markdown_summary(without_quoted(report.summary));

    const Diagnostics diagnostics = diagnostics_of(result);
    text += diagnostics.empty() ? "" : "\n## Problems\n\n";
    for (const Diagnostic& diagnostic : diagnostics) {
        text += fmt::format("- {}\n", escape_markdown(diagnostic_line(diagnostic)));
    }

    for (const Section& section : report.sections) {
        text += fmt::format("\n## {}\n", escape_markdown(section.title));
        for (const Block& block : section.blocks) {
            if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
                text += fmt::format("\n{}\n", markdown_words(*paragraph));
            } else if (const auto* table = std::get_if<ReportTable>(&block)) {
                text += markdown_table(*table);
            }
        }
    }
    return text;
}

} // namespace rpat
