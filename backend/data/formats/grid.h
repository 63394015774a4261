// Rows of cells, as delimited text and worksheets both hold, made into a table.
#pragma once

#include "data/table.h"

namespace rpat::data {

struct GridRow {
    /// Trimmed, and valid until the next row is read.
    std::vector<std::string_view> cells;
    RowPlace place;
    /// Whether a quoted cell holds lines that look like rows, as between two stray quotes.
    bool hides_rows = false;
};

class RowSource {
public:
    virtual ~RowSource() = default;

    virtual bool next(GridRow& row) = 0;
    virtual void rewind() = 0;
};

/// What a row with fewer cells than the header means.
enum class ShortRows {
    /// Nothing: a worksheet leaves out empty cells.
    Normal,
    /// Probably that its last cells are empty.
    Suspect,
    /// That its cells cannot be matched to columns, as where only white space separates them.
    Damaged,
};

/// What a header that can hold the failures, or that the settings name, adds to `recognition`.
inline constexpr int decisive_header = 3;

/// Where a grid's table is.
struct GridLayout {
    std::vector<std::string> headers;
    /// 0 without a header.
    int header_line = 0;
    /// More than one where the table is printed in blocks side by side.
    std::size_t blocks = 1;
    /// The table's rows are those below this line.
    int last_line_above = 0;
    std::string notes;
    std::string unit;
    bool fixed_layout = false;
    /// Rows above the header that look like the table's own.
    RowTally values_above;

    /// How much of the header is known. With `regular_rows`, it ranks ways to split one text.
    int recognition = 0;
    /// How many of the first rows have the usual number of cells.
    std::size_t regular_rows = 0;
    /// How many of the first rows hold a number or a date, and how many a date.
    std::size_t value_rows = 0;
    std::size_t date_rows = 0;
    std::size_t body_rows = 0;
};

/// Finds the header, or the lack of one, among the first rows.
GridLayout find_layout(RowSource& source, ShortRows short_rows, const ReadRequest& request);

Table read_grid(RowSource& source, const GridLayout& layout, ShortRows short_rows,
                const ReadRequest& request);

/// Whether a row is empty or only draws a line, as "-----" and a code fence do.
bool is_blank_row(const GridRow& row);

/// The name of a column that has no header: "column 1" for position 0.
std::string unnamed_column(std::size_t position);

} // namespace rpat::data
