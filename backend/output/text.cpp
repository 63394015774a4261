#include "output/formats.h"

#include "core/text.h"
#include "output/escape.h"
#include "output/text_layout.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

std::string table_text(const ReportTable& table) {
    const auto is_minor = [](const ReportTable::Row& row) { return row.minor; };
    const auto minor = std::count_if(table.rows.begin(), table.rows.end(), is_minor);

    std::string text = table.title.empty() ? "" : wrap_text(table.title, "  ");
    text += lay_out_table(table);
    if (minor > 0) {
        text += fmt::format("  ({} in --format markdown and `rpat report`)\n",
                            count_of(static_cast<double>(minor), "more row"));
    }
    return text;
}

std::string summary_text(const Summary& summary) {
    std::string text = wrap_text(summary.headline);
    for (const Paragraph& point : summary.points) {
        text += wrap_text(point.text, point.tone == Paragraph::Tone::Warning ? "  ! " : "  - ");
    }

    std::size_t label_width = 0;
    for (const Figure& figure : summary.figures) {
        label_width = std::max(label_width, figure.label.size());
    }
    text += summary.figures.empty() ? "" : "\n";
    for (const Figure& figure : summary.figures) {
        const std::string detail = figure.detail.empty() ? "" : " (" + figure.detail + ")";
        text += wrap_text(figure.value + detail,
                          fmt::format("  {:<{}}  ", escape_terminal(figure.label), label_width));
    }
    return text;
}

std::string section_text(const Section& section) {
    std::string text;
    for (const Block& block : section.blocks) {
        std::string part;
        if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            const bool warns = paragraph->tone == Paragraph::Tone::Warning;
            part = wrap_text(paragraph->text, warns ? "  ! " : "  ");
        } else if (const auto* table = std::get_if<ReportTable>(&block)) {
            part = table_text(*table);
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
