#include "output/text_blocks.h"

#include "core/text.h"
#include "output/escape.h"
#include "output/text_layout.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {

std::string figures_text(const std::vector<Figure>& figures) {
    std::size_t label_width = 0;
    for (const Figure& figure : figures) {
        label_width = std::max(label_width, figure.label.size());
    }
    std::string text = figures.empty() ? "" : "\n";
    for (const Figure& figure : figures) {
        const std::string detail = figure.detail.empty() ? "" : " (" + figure.detail + ")";
        text += wrap_text(figure.value + detail,
                          fmt::format("  {:<{}}  ", escape_terminal(figure.label), label_width));
    }
    return text;
}

std::string point_text(const Paragraph& point) {
    return wrap_text(point.text, point.tone == Paragraph::Tone::Warning ? "  ! " : "  - ");
}

std::string paragraph_text(const Paragraph& paragraph) {
    return wrap_text(paragraph.text, paragraph.tone == Paragraph::Tone::Warning ? "  ! " : "  ");
}

std::string table_text(const ReportTable& table) {
    const auto is_minor = [](const ReportTable::Row& row) { return row.minor; };
    const auto minor = std::count_if(table.rows.begin(), table.rows.end(), is_minor);

    std::string text = table.title.empty() ? "" : wrap_text(table.title, "  ");
    text += lay_out_table(table);
    if (minor > 0) {
        text += fmt::format("  ({} in --full)\n", count_of(static_cast<double>(minor), "more row"));
    }
    return text;
}

} // namespace rpat
