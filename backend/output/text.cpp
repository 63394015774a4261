#include "output/formats.h"

#include "core/text.h"
#include "output/escape.h"
#include "output/text_blocks.h"
#include "output/text_layout.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string summary_text(const Summary& summary) {
    std::string text = wrap_text(summary.headline) + figures_text(summary.figures);
    text += summary.points.empty() ? "" : "\n";
    for (const Paragraph& point : summary.points) {
        text += point_text(point);
    }
    text += summary.next.empty() ? "" : next_heading;
    for (const Paragraph& step : summary.next) {
        text += point_text(step);
    }
    return text;
}

ReportTable with_every_row(ReportTable table) {
    for (ReportTable::Row& row : table.rows) {
        row.minor = false;
    }
    return table;
}

std::string section_text(const Section& section) {
    std::string text;
    for (const Block& block : section.blocks) {
        std::string part;
        if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            part = paragraph_text(*paragraph);
        } else if (const auto* table = std::get_if<ReportTable>(&block)) {
            part = table_text(with_every_row(*table));
        }
        text += text.empty() || part.empty() ? part : '\n' + part;
    }
    return text.empty() ? text : fmt::format("\n{}\n{}", escape_terminal(section.title), text);
}

} // namespace

std::string diagnostic_line(const Diagnostic& diagnostic) {
    std::string place = diagnostic.file;
    if (diagnostic.range) {
        const Position& start = diagnostic.range->start;
        place += fmt::format(":{}:{}", start.line + 1, start.character + 1);
    }
    if (trim(place).starts_with("::")) {
        place = "./" + place;
    }
    return escape_terminal(fmt::format("{}: {}: {} [{}]", place, severity_name(diagnostic.severity),
                                       diagnostic.message, diagnostic.code));
}

std::string render_text(const Result& result, const Report& report) {
    std::string problems;
    for (const Diagnostic& diagnostic : diagnostics_of(result)) {
        problems += diagnostic_line(diagnostic) + '\n';
    }
    if (!has_failures(result)) {
        return problems;
    }

    std::string text =
        wrap_text(report.title) + '\n' + summary_text(without_quoted(report.summary));
    text += problems.empty() ? "" : '\n' + problems;
    for (const Section& section : report.sections) {
        text += section_text(section);
    }
    return without_runner_commands(std::move(text));
}

} // namespace rpat
