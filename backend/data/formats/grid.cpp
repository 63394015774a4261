#include "data/formats/grid.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

bool is_filled(std::string_view cell) {
    return !cell.empty();
}

bool is_word(std::string_view cell) {
    return !is_missing(cell) && !is_number(cell);
}

/// Sorts the rows below the header into data, repeated headers, totals, notes and damage.
class GridReader {
public:
    GridReader(const GridLayout& layout, ShortRows short_rows, const ReadRequest& request)
        : builder_(request), short_rows_(short_rows), request_(request),
          last_line_(layout.header_line > 0 ? layout.last_line_above : 0) {
        use_header({layout.headers.begin(), layout.headers.end()}, layout.last_line_above);
        warn(layout.values_above, "values-above-header", "row",
             "of values above the header. Only the rows below the header are read.");
    }

    void read(const GridRow& row) {
        const auto first = std::find_if(row.cells.begin(), row.cells.end(), is_filled);
        const int line = row.place.line;
        if (row.hides_rows) {
            count_row(hiding_, line);
        }
        if (is_header(row, *first)) {
            builder_.skip(SkipReason::RepeatedHeader, line);
            use_header(row.cells, line);
        } else if (is_total(row, *first)) {
            builder_.skip(SkipReason::Total, line);
        } else if (is_comment(row)) {
            builder_.skip(SkipReason::Comment, line);
        } else if (is_note(row, *first)) {
            notes_.push_back(line);
            if (notes_.size() > limits::data_rows) {
                skip_notes(SkipReason::Footer);
            }
        } else if (has_extra_cells(row)) {
            builder_.skip(SkipReason::ExtraCells, line);
        } else if (row.cells.size() < named_width_ && short_rows_ == ShortRows::Damaged) {
            builder_.skip(SkipReason::MissingCells, line);
        } else {
            add(row);
        }
    }

    /// The blank lines around one such as "-----" hide no value.
    void pass_rule() {
        last_line_ = 0;
    }

    Table finish() {
        skip_notes(SkipReason::Footer);
        warn(hiding_, "rows-inside-quotes", "quoted cell",
             "with lines that look like rows, which are not counted. If the quote on this line is "
             "a stray one, remove it.");
        if (short_rows_ == ShortRows::Suspect) {
            warn(short_, "short-rows", "row",
                 "with fewer cells than the header. If more than blank last cells is missing, mend "
                 "the file.");
        }
        // A gap after every row is only double spacing.
        if (gaps_.rows + 1 < builder_.table().rows.size() && builder_.table().skipped.empty()) {
            warn(gaps_, "blank-rows", "gap",
                 "between the values. If a value is missing there, fill it in.");
        }
        return std::move(builder_.table());
    }

private:
    void warn(const RowTally& found, std::string code, std::string_view noun,
              std::string_view rest) {
        if (found.rows > 0) {
            request_.loaded->diagnostics.push_back(warning_at_line(
                found.lines.front(), std::move(code),
                fmt::format("Found {} {}", count_of(static_cast<double>(found.rows), noun), rest)));
        }
    }

    /// Exports joined end to end each bring a header, and not always the same one.
    void use_header(const std::vector<std::string_view>& headers, int line) {
        columns_.clear();
        named_width_ = 0;
        const bool headless = std::none_of(headers.begin(), headers.end(), is_filled);
        for (std::size_t i = 0; i < headers.size(); ++i) {
            const std::string name(headers[i]);
            columns_.push_back(builder_.column(name.empty() ? unnamed_column(i) : name, i, line));
            if (headless || !name.empty()) {
                named_width_ = i + 1;
            }
            if (first_header_.empty()) {
                first_header_ = name;
            }
        }
    }

    [[nodiscard]] bool is_header(const GridRow& row, std::string_view first) const {
        if (first != first_header_) {
            return false;
        }
        const auto known =
            std::count_if(row.cells.begin(), row.cells.end(),
                          [this](std::string_view cell) { return builder_.has_column(cell); });
        return static_cast<std::size_t>(known) * 2 > std::min(row.cells.size(), named_width_) &&
               std::none_of(row.cells.begin(), row.cells.end(), is_date);
    }

    static bool is_total(const GridRow& row, std::string_view first) {
        constexpr std::size_t longest_word = 12;
        first.remove_suffix(first.ends_with(':') ? 1 : 0);
        return !first.empty() && first.size() <= longest_word && !is_digit(first.back()) &&
               is_one_of(ascii_lower(first), "total|totals|sum|subtotal|grand total|average|mean|"
                                             "summe|gesamt|合計|小計|総計|計|平均") &&
               std::count_if(row.cells.begin(), row.cells.end(), is_word) == 1;
    }

    /// An id such as "#12" starts no comment.
    [[nodiscard]] bool is_comment(const GridRow& row) const {
        const std::string_view first = row.cells.front();
        return (first == "#" || first.starts_with("# ") || first.starts_with("//")) &&
               (row.cells.size() == 1 || row.cells.size() < named_width_ ||
                short_rows_ == ShortRows::Damaged);
    }

    /// Words on a line of their own, such as "Generated at ...".
    [[nodiscard]] bool is_note(const GridRow& row, std::string_view first) const {
        if (short_rows_ == ShortRows::Damaged && row.cells.size() != named_width_) {
            return !is_number(first) && !is_date(first);
        }
        return named_width_ > 1 && (named_width_ > 2 || row.cells.size() < named_width_) &&
               std::count_if(row.cells.begin(), row.cells.end(), is_filled) == 1 &&
               !is_number(first) && !is_date(first);
    }

    [[nodiscard]] bool has_extra_cells(const GridRow& row) const {
        const auto width = static_cast<std::ptrdiff_t>(columns_.size());
        return short_rows_ != ShortRows::Normal && row.cells.size() > columns_.size() &&
               std::any_of(row.cells.begin() + width, row.cells.end(), is_filled);
    }

    void add(const GridRow& row) {
        skip_notes(SkipReason::TextBetweenRows);
        if (named_width_ == 1 && last_line_ > 0 && row.place.line > last_line_ + 1) {
            count_row(gaps_, last_line_ + 1);
        }
        last_line_ = row.place.line;
        if (row.cells.size() < named_width_) {
            count_row(short_, row.place.line);
        }
        builder_.start_row(row.place);
        for (std::size_t i = 0; i < std::min(row.cells.size(), columns_.size()); ++i) {
            builder_.add(columns_[i], row.cells[i]);
        }
    }

    void skip_notes(SkipReason reason) {
        for (const int line : notes_) {
            builder_.skip(reason, line);
        }
        notes_.clear();
    }

    TableBuilder builder_;
    ShortRows short_rows_;
    const ReadRequest& request_;
    /// For each position in a row, the table's column.
    std::vector<std::size_t> columns_;
    /// Up to the last position that has a header.
    std::size_t named_width_ = 0;
    std::string first_header_;
    /// The lines of the notes since the last row of data.
    std::vector<int> notes_;
    /// Of the header or the last row, or 0.
    int last_line_;
    RowTally short_;
    RowTally hiding_;
    /// In a table of one column, an empty cell and a blank line look the same.
    RowTally gaps_;
};

} // namespace

Table read_grid(RowSource& source, const GridLayout& layout, ShortRows short_rows,
                const ReadRequest& request) {
    if (layout.blocks > 1) {
        refuse_line(
            layout.header_line, "side-by-side-blocks",
            fmt::format("The table is printed in {} blocks side by side, each with the same "
                        "headers. If each continues the one before, put them one below the "
                        "other. If they are separate histories, give them different headers.",
                        layout.blocks));
    }
    GridReader reader(layout, short_rows, request);
    for (GridRow row; source.next(row);) {
        if (row.place.line <= layout.last_line_above) {
            continue;
        }
        if (!is_blank_row(row)) {
            reader.read(row);
        } else if (std::any_of(row.cells.begin(), row.cells.end(), is_filled)) {
            reader.pass_rule();
        }
    }
    Table table = reader.finish();
    table.notes = layout.notes;
    table.unit = layout.unit;
    table.fixed_layout = layout.fixed_layout;
    return table;
}

bool is_blank_row(const GridRow& row) {
    return std::all_of(row.cells.begin(), row.cells.end(), [](std::string_view cell) {
        const bool rule =
            cell.size() >= 3 && cell.find_first_not_of("-=_*+:| ") == std::string_view::npos;
        return cell.empty() || rule || cell.starts_with("```");
    });
}

std::string unnamed_column(std::size_t position) {
    return fmt::format("column {}", position + 1);
}

} // namespace rpat::data
