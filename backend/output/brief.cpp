#include "output/formats.h"

#include "core/text.h"
#include "output/escape.h"
#include "output/text_blocks.h"
#include "output/text_layout.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

constexpr std::ptrdiff_t most_lines = 40;

std::ptrdiff_t line_count(const std::string& text) {
    return std::count(text.begin(), text.end(), '\n');
}

/// The lines of a screen, handed out in the order in which they are asked for.
class Screen {
public:
    /// Adds `text` to `part` if there is room.
    bool add(std::string& part, const std::string& text) {
        if (line_count(text) > left_) {
            return false;
        }
        left_ -= line_count(text);
        part += text;
        return true;
    }

    /// The same, for a part that `heading` opens.
    bool add(std::string& part, const std::string& heading, const std::string& text) {
        return add(part, part.empty() ? heading + text : text);
    }

    /// As many lines of `text` as there is room for, but no more than `most`.
    std::string take(std::string text, std::ptrdiff_t most) {
        while (line_count(text) > std::min(most, left_)) {
            text.erase(text.rfind('\n', text.size() - 2) + 1);
        }
        left_ -= line_count(text);
        return text;
    }

private:
    /// Two are kept for the last word.
    std::ptrdiff_t left_ = most_lines - 2;
};

/// Adds as many of the table's leading rows as fit.
void add_rows(Screen& screen, std::string& part, const std::string& heading, ReportTable table) {
    const auto is_shown = [](const ReportTable::Row& row) { return !row.minor; };
    for (auto last = std::find_if(table.rows.rbegin(), table.rows.rend(), is_shown);
         last != table.rows.rend(); last = std::find_if(last, table.rows.rend(), is_shown)) {
        if (screen.add(part, (part.empty() ? heading : "\n") + table_text(table))) {
            return;
        }
        last->minor = true;
    }
}

std::string open_section_text(Screen& screen, const Section& section) {
    // All or none, so that no statement stands without its caveat.
    std::string statements;
    for (const Block& block : section.blocks) {
        const auto* paragraph = std::get_if<Paragraph>(&block);
        if (paragraph != nullptr && paragraph->tone != Paragraph::Tone::Note) {
            statements += paragraph_text(*paragraph);
        }
    }

    const std::string heading = fmt::format("\n{}\n", escape_terminal(section.title));
    std::string text;
    if (!statements.empty()) {
        screen.add(text, heading, statements);
    }
    for (const Block& block : section.blocks) {
        if (const auto* table = std::get_if<ReportTable>(&block)) {
            add_rows(screen, text, heading, *table);
        }
    }
    return text;
}

std::string last_word(double warnings, double notes) {
    std::vector<std::string> rest{"the evidence"};
    if (warnings > 0) {
        rest.push_back(count_of(warnings, "more warning"));
    }
    if (notes > 0) {
        rest.push_back(count_of(notes, "note"));
    }
    return fmt::format("\nAdd --full for {}.\n", list_in_words(rest));
}

} // namespace

std::string render_brief(const Result& result, const Report& report) {
    const Summary summary = without_quoted(report.summary);
    Screen screen;
    std::string text = screen.take(wrap_text(report.title), 1);
    text += screen.take('\n' + wrap_text(summary.headline), 7);
    text += screen.take(figures_text(summary.figures), 8);

    // Doubts and advice get their lines before the other points.
    std::string points;
    std::string problems;
    std::string next;
    double warnings_left = 0;
    double notes_left = 0;
    const auto add_points = [&](bool warnings) {
        for (const Paragraph& point : summary.points) {
            if ((point.tone == Paragraph::Tone::Warning) == warnings &&
                !screen.add(points, "\n", point_text(point))) {
                ++(warnings ? warnings_left : notes_left);
            }
        }
    };
    add_points(true);
    for (const Paragraph& step : summary.next) {
        screen.add(next, next_heading, point_text(step));
    }
    for (const Diagnostic& diagnostic : diagnostics_of(result)) {
        if (diagnostic.severity == Severity::Info) {
            ++notes_left;
        } else if (!screen.add(problems, "\n", diagnostic_line(diagnostic) + '\n')) {
            ++warnings_left;
        }
    }
    add_points(false);

    text += points + next + problems;
    for (const Section& section : report.sections) {
        text += section.open ? open_section_text(screen, section) : "";
    }
    return without_runner_commands(text + last_word(warnings_left, notes_left));
}

} // namespace rpat
