#include "output/text_layout.h"

#include "output/escape.h"

#include <fmt/format.h>

#include <algorithm>

namespace rpat {
namespace {

/// Terminal columns. fmt pads by display width, so what it leaves of a wide field tells it.
std::size_t display_width(std::string_view text) {
    const std::size_t field = 2 * text.size();
    return field - (fmt::formatted_size("{:<{}}", text, field) - text.size());
}

using TextGrid = std::vector<std::vector<std::string>>;

TextGrid visible_cells(const ReportTable& table) {
    TextGrid grid(1);
    for (const ReportTable::Heading& heading : table.columns) {
        grid[0].push_back(escape_terminal(heading.label));
    }
    for (const ReportTable::Row& row : table.rows) {
        if (!row.minor) {
            std::vector<std::string>& cells = grid.emplace_back(table.columns.size());
            for (std::size_t i = 0; i < std::min(cells.size(), row.cells.size()); ++i) {
                cells[i] = escape_terminal(row.cells[i]);
            }
        }
    }
    return grid;
}

} // namespace

std::string wrap_text(std::string_view text, std::string_view lead) {
    constexpr std::size_t narrowest = 36;
    const std::size_t indent = display_width(lead);
    const std::size_t room = std::max(narrowest, page_width - std::min(indent, page_width));
    const std::string safe = escape_terminal(text);

    std::string lines(lead);
    std::size_t used = 0;
    for (std::size_t from = 0; from < safe.size();) {
        const std::size_t to = std::min(safe.find(' ', from), safe.size());
        const std::string_view word = std::string_view(safe).substr(from, to - from);
        from = to + 1;
        const std::size_t width = display_width(word);
        // A line that began with "::" would be a command to GitHub Actions.
        if (used > 0 && used + 1 + width > room && !word.empty() && !word.starts_with("::")) {
            lines += '\n' + std::string(indent, ' ');
            used = 0;
        } else if (used > 0) {
            lines += ' ';
            ++used;
        }
        lines += word;
        used += width;
    }
    lines.erase(lines.find_last_not_of(' ') + 1);
    return lines + '\n';
}

std::string lay_out_table(const ReportTable& table) {
    const TextGrid grid = visible_cells(table);
    std::vector<std::size_t> widths(table.columns.size());
    for (const auto& cells : grid) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            widths[i] = std::max(widths[i], display_width(cells[i]));
        }
    }

    std::string text;
    for (const auto& cells : grid) {
        std::string line = "  ";
        std::string_view last_words;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (table.columns[i].numeric) {
                line += fmt::format("{:>{}}  ", cells[i], widths[i]);
            } else if (i + 1 < cells.size()) {
                line += fmt::format("{:<{}}  ", cells[i], widths[i]);
            } else {
                last_words = cells[i];
            }
        }
        text += wrap_text(last_words, line);
    }
    return text;
}

std::string without_runner_commands(std::string text) {
    for (std::size_t line = 0; line < text.size();) {
        const std::size_t first = text.find_first_not_of(' ', line);
        if (first != std::string::npos && text.compare(first, 2, "::") == 0) {
            text.insert(first, "'");
        }
        line = std::min(text.find('\n', line), text.size()) + 1;
    }
    return text;
}

} // namespace rpat
