#include "data/extract/safe_csv.h"

#include "data/columns.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

namespace rpat::data {
namespace {

/// It makes a cell text. Unlike an apostrophe it does not show, and rpat trims it from any cell.
constexpr std::string_view zero_width_space = "\xE2\x80\x8B";

/// Spreadsheets keep fifteen digits, and no leading zero.
bool is_plain_integer(std::string_view text) {
    constexpr std::size_t most_digits = 15;
    return text.size() <= most_digits && (text.size() == 1 || !text.starts_with('0')) &&
           std::all_of(text.begin(), text.end(), is_digit);
}

/// Such as the version 3.10, the range 1-2, or the id DEC-12.
bool would_be_converted(std::string_view folded) {
    constexpr std::size_t month_letters = 3;
    if (is_one_of(folded.substr(0, month_letters),
                  "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec")) {
        return folded.size() > month_letters &&
               folded.find_first_not_of("0123456789-/ ", month_letters) == std::string_view::npos;
    }
    return std::any_of(folded.begin(), folded.end(), is_digit) && !is_plain_integer(folded) &&
           folded.find_first_not_of("0123456789.,:/-+e%$() ") == std::string_view::npos;
}

std::string safe_cell(std::string_view text, bool is_quantity) {
    const std::string folded = fold(text);
    const bool guarded =
        folded.find_first_of("=+-@") == 0 || (!is_quantity && would_be_converted(folded));
    const bool quoted = text.find_first_of(",;|\"\t\r\n") != std::string_view::npos;
    std::string cell = fmt::format("{}{}", quoted ? "\"" : "", guarded ? zero_width_space : "");
    for (const char character : text) {
        cell.append(character == '"' ? 2 : 1, character);
    }
    return quoted ? cell + '"' : cell;
}

/// How a column is written: with its values in one cell, or under a header repeated for each.
struct CsvColumn {
    const TableColumn* source = nullptr;
    std::string header;
    std::size_t width = 1;
    bool joined = false;
    bool is_quantity = false;
};

std::vector<std::string_view> csv_values(const TableColumn& column, std::size_t row) {
    return split(column[row], {&value_separator, 1});
}

/// One cell is better where the header marks a list, since a longer list then changes one line and
/// not all of them.
CsvColumn csv_column(const TableColumn& source, bool is_quantity) {
    CsvColumn column{.source = &source, .header = source.name(), .is_quantity = is_quantity};
    bool has_commas = false;
    for (std::size_t row = 0; row < source.stored_rows(); ++row) {
        column.width = std::max(column.width, csv_values(source, row).size());
        has_commas = has_commas || source[row].find_first_of(",;") != std::string_view::npos;
    }
    const TableColumn list(source.name().substr(0, source.name().find("[]")));
    if (!has_commas && list.key() == source.key() && values_in(list, "a, b").size() == 2) {
        return {.source = &source, .header = list.name(), .joined = true};
    }
    return column;
}

void append_csv_cells(std::string& line, const CsvColumn& column, std::size_t row) {
    std::vector<std::string_view> values = csv_values(*column.source, row);
    std::string list;
    if (column.joined) {
        for (const std::string_view value : values) {
            list.append(list.empty() ? "" : ", ").append(value);
        }
        values = {list};
    }
    values.resize(column.width);
    for (const std::string_view value : values) {
        line += safe_cell(value, column.is_quantity) + ',';
    }
}

} // namespace

std::string safe_csv(const std::deque<TableColumn>& columns, std::size_t rows,
                     const std::set<std::string>& quantities) {
    std::vector<CsvColumn> layout;
    std::string csv;
    for (const TableColumn& source : columns) {
        const CsvColumn& column =
            layout.emplace_back(csv_column(source, quantities.contains(source.name())));
        for (std::size_t i = 0; i < column.width; ++i) {
            csv += safe_cell(column.header, false) + ',';
        }
    }
    csv.back() = '\n';
    for (std::size_t row = 0; row < rows; ++row) {
        const std::size_t start = csv.size();
        for (const CsvColumn& column : layout) {
            append_csv_cells(csv, column, row);
        }
        // A line of blank cells would be passed over.
        if (csv.find_first_not_of(',', start) == std::string::npos) {
            csv.insert(start, "NA");
        }
        csv.back() = '\n';
    }
    // The mark tells Excel that this is UTF-8, and overrules a `data.encoding` meant for the
    // export.
    return fmt::format("{}{}", is_ascii(csv) ? "" : utf8_bom, csv);
}

} // namespace rpat::data
