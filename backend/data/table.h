// What every reader produces: the columns of a file that the analysis may need, as text.
#pragma once

#include "core/cancellation.h"
#include "data/load.h"
#include "data/skip_reason.h"

#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>
#include <unordered_map>

namespace rpat::data {

/// Separates the values of a cell that has several: repeated headers, or a JSON array.
inline constexpr char value_separator = '\x1F';

/// The number of rows for which every column is kept, so that its contents can be judged.
inline constexpr std::size_t sample_rows = 1000;

/// As many as a spreadsheet has.
inline constexpr std::size_t most_columns = 16384;

/// A column's cells, packed into one buffer.
class TableColumn {
public:
    explicit TableColumn(std::string name);

    [[nodiscard]] const std::string& name() const {
        return name_;
    }

    /// The name as the vocabulary spells it: see `field_key`.
    [[nodiscard]] const std::string& key() const {
        return key_;
    }

    /// Blank beyond the rows that were stored.
    [[nodiscard]] std::string_view operator[](std::size_t row) const {
        if (row >= ends_.size()) {
            return {};
        }
        const std::size_t start = row == 0 ? 0 : ends_[row - 1];
        return {text_.data() + start, ends_[row] - start};
    }

    [[nodiscard]] std::size_t stored_rows() const {
        return ends_.size();
    }

    [[nodiscard]] std::size_t stored_bytes() const {
        return text_.size();
    }

    /// Rows come in order. A second value for the same row makes the cell multi-valued.
    void add(std::size_t row, std::string_view value);

    /// Its place in the file's rows, counted from 0.
    std::size_t position = 0;
    /// For values written in the .rpat file, the key that holds them.
    std::string setting;
    /// Whether it was worked out from other columns.
    bool derived = false;
    /// Whether only its first rows were kept, since nothing seemed to need it.
    bool cut_short = false;

private:
    std::string name_;
    std::string key_;
    std::string text_;
    std::vector<std::uint32_t> ends_;
};

struct RowPlace {
    /// Counted from 1.
    int line = 0;
    /// Of the row's first byte in the decoded text.
    std::uint32_t offset = 0;
};

/// What a format says of a number such as 1.234.
enum class DecimalHint { Point, LikelyPoint, None };

/// Lines that a reader could not, or should not, make into rows.
struct SkippedLines {
    SkipReason reason;
    RowTally tally;
};

/// What the pages of an export say of the whole.
struct Paging {
    /// The most reports that any page says there are.
    double total = 0;
    /// Whether any page says that another follows, and whether any does not.
    bool has_more = false;
    bool has_last = false;
    /// Whether any does so in as many words, or by being empty, rather than by having no cursor.
    bool says_last = false;
    /// Whether the tracker sent an error in place of a page, or says that it cut one short.
    bool has_error = false;
    /// The pages there are, and the most that any page's number or count of pages implies.
    double pages = 0;
    double pages_implied = 0;
    /// The furthest that any page's offset and rows reach.
    double reach = 0;

    void merge(const Paging& other) {
        total = std::max(total, other.total);
        has_more = has_more || other.has_more;
        has_last = has_last || other.has_last;
        says_last = says_last || other.says_last;
        has_error = has_error || other.has_error;
        pages += other.pages;
        pages_implied = std::max(pages_implied, other.pages_implied);
        reach = std::max(reach, other.reach);
    }
};

using CellLocator =
    std::function<std::optional<Range>(RowPlace, const TableColumn&, std::string_view)>;

/// One file's share of a table that was joined from several.
struct TablePart {
    std::size_t first_row = 0;
    /// The indices of the columns that the file has.
    std::vector<std::size_t> columns;
    /// Whether its format has no headers, so that a field without values leaves no trace.
    bool omits_empty_fields = false;
    CellLocator locate;
};

struct Table {
    /// A deque, so that adding a column keeps references to the others valid.
    std::deque<TableColumn> columns;
    std::vector<RowPlace> rows;
    std::vector<SkippedLines> skipped;
    Paging paging;
    /// Both have an entry for each file of a joined table, and none otherwise.
    std::vector<DataFile> files;
    std::vector<TablePart> parts;

    /// Such as "CSV, UTF-8".
    std::string format;
    DecimalHint decimal = DecimalHint::Point;
    /// The lines above the header, folded.
    std::string notes;
    /// The unit of time that the file declares, if any.
    std::string unit;
    /// Whether the format, rather than a header, fixes what each column means.
    bool fixed_layout = false;
    /// Whether a dot in a column's name leads into a nested object, as in JSON.
    bool nested_names = false;
    /// Whether serial numbers of days count from 1904 rather than 1900.
    bool counts_from_1904 = false;
    /// Finds a cell in a text file. Without it, a cell's range is its line.
    CellLocator locate;
};

/// What a reader needs besides the bytes, and where it reports.
struct ReadRequest {
    /// Whether the settings name this header.
    std::function<bool(std::string_view)> is_named;
    /// Whether a column is still needed once the table's first rows have been seen.
    std::function<bool(const Table&, const TableColumn&)> is_needed;
    Cancellation cancellation;
    LoadedData* loaded = nullptr;
};

/// Fills a table row by row, within the limits on its size.
class TableBuilder {
public:
    explicit TableBuilder(const ReadRequest& request) : request_(request) {}

    /// The index of the column of this name, which is added if it is new.
    std::size_t column(const std::string& name, std::size_t position, int line);

    [[nodiscard]] bool has_column(std::string_view name) const;

    [[nodiscard]] bool keeps(std::size_t column) const {
        return kept_[column] != 0;
    }

    void start_row(RowPlace place);
    void add(std::size_t column, std::string_view value);
    void skip(SkipReason reason, int line);

    [[nodiscard]] Table& table() {
        return table_;
    }

private:
    const ReadRequest& request_;
    Table table_;
    std::unordered_map<std::string, std::size_t> index_;
    std::vector<char> kept_;
    std::size_t stored_bytes_ = 0;
    std::size_t lines_seen_ = 0;

    void count_line(int line);
};

/// The part of a joined table that holds a row.
const TablePart& part_of(const Table& table, std::size_t row);

/// The table's tally for a reason, which is added if it is new.
RowTally& skipped_lines(Table& table, SkipReason reason);

/// Counts one more row in `tally`.
void count_row(RowTally& tally, int line);

/// Refuses a cell that is past the limit.
void check_cell_size(std::size_t bytes, int line);

[[noreturn]] void refuse_row_count(int line);
[[noreturn]] void refuse_column_count(int line);

/// A column's distinct cells, in order of appearance.
struct Levels {
    std::vector<std::string_view> cells;
    /// How many rows hold each.
    std::vector<std::size_t> rows;
    /// For each row, an index into `cells`.
    std::vector<std::uint32_t> codes;
};

Levels levels_of(const Table& table, const TableColumn& column);

std::vector<std::string> column_names(const Table& table);

} // namespace rpat::data
