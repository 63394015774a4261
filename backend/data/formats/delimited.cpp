#include "core/limits.h"
#include "core/text.h"
#include "data/formats/readers.h"
#include "data/formats/text_rows.h"
#include "data/text/unicode.h"

#include <tuple>

namespace rpat::data {
namespace {

struct Dialect {
    char separator;
    std::string_view format;
    ShortRows short_rows;
    DecimalHint decimal;
};

/// Of two that fit equally well, the earlier is taken: a comma may be a decimal mark, and a space
/// may be anywhere.
constexpr std::array<Dialect, 7> dialects{{
    {'\t', "TSV", ShortRows::Suspect, DecimalHint::LikelyPoint},
    {';', "CSV with semicolons", ShortRows::Suspect, DecimalHint::None},
    {'|', "table with bars", ShortRows::Suspect, DecimalHint::LikelyPoint},
    {',', "CSV", ShortRows::Suspect, DecimalHint::Point},
    {any_space, "table with spaces", ShortRows::Damaged, DecimalHint::Point},
    {wide_space, "table with spaces", ShortRows::Damaged, DecimalHint::Point},
    {no_separator, "one value a line", ShortRows::Suspect, DecimalHint::Point},
}};

/// Larger for the layout that explains the text better.
auto fitness(const Dialect& dialect, const GridLayout& layout, bool decimal_comma) {
    const bool single = dialect.separator == no_separator;
    const bool mostly_values = layout.value_rows * 2 > layout.body_rows;
    const bool plausible =
        single ? mostly_values || layout.body_rows == 0 : layout.headers.size() > 1;
    // "Mar 1, 2024" splits neatly at its comma and at its spaces, but is one date.
    const bool whole_values = single && (layout.date_rows * 2 > layout.body_rows || decimal_comma);
    const std::size_t regular = std::min(layout.regular_rows, layout.value_rows);
    return std::tuple(plausible, layout.recognition, regular, whole_values, layout.regular_rows);
}

bool is_convincing(const GridLayout& layout) {
    return layout.headers.size() > 1 && layout.recognition >= decisive_header &&
           std::min(layout.regular_rows, layout.value_rows) * 4 > layout.body_rows * 3;
}

/// Excel's first line "sep=;" names the separator.
std::optional<char> declared_separator(std::string_view text) {
    constexpr std::string_view prefix = "sep=";
    text.remove_prefix(text.starts_with('"') ? 1 : 0);
    if (text.size() > prefix.size() && ascii_lower(text.substr(0, prefix.size())) == prefix) {
        return text[prefix.size()];
    }
    return std::nullopt;
}

std::pair<Dialect, GridLayout> choose_dialect(std::string_view text, const ReadRequest& request) {
    const bool decimal_comma = request.loaded->resolved.decimal == ",";
    const auto declared = declared_separator(text);
    std::optional<std::pair<Dialect, GridLayout>> best;
    for (const Dialect& dialect : dialects) {
        // Split at spaces, a header such as "Date Submitted, Type" would seem to gain a column.
        if (dialect.separator == any_space && best && is_convincing(best->second)) {
            break;
        }
        TextRows rows(text.substr(0, limits::megabyte), dialect.separator);
        GridLayout layout = find_layout(rows, dialect.short_rows, request);
        if (dialect.separator == declared && layout.headers.size() > 1) {
            return {dialect, layout};
        }
        if (!best || fitness(dialect, layout, decimal_comma) >
                         fitness(best->first, best->second, decimal_comma)) {
            best.emplace(dialect, std::move(layout));
        }
    }
    return *best;
}

/// Without quotes every line is a row, so too many show before any is stored.
void check_line_count(std::string_view text, int lines_above) {
    const std::size_t most = limits::data_rows + static_cast<std::size_t>(lines_above);
    if (text.size() < 2 * most || text.find('"') != std::string_view::npos) {
        return;
    }
    std::size_t lines = 0;
    for (std::size_t at = text.find('\n', 2); at != std::string_view::npos;
         at = text.find('\n', at + 1)) {
        const char last = text[at - (text[at - 1] == '\r' ? 2 : 1)];
        if ((is_digit(last) || is_letter(last)) && ++lines > most) {
            refuse_row_count(line_at(text, at - 1));
        }
    }
}

std::optional<Range> range_of_cell(std::string_view text, char separator, RowPlace place,
                                   std::size_t position, std::string_view expected) {
    TextRows rows(text, separator, place);
    GridRow row;
    if (!rows.next(row) || position >= row.cells.size() || row.cells[position] != expected ||
        expected.find('"') != std::string_view::npos) {
        return std::nullopt;
    }
    const auto position_of = [&](const char* byte) {
        const std::string_view before =
            text.substr(place.offset, byte - text.data() - place.offset);
        const std::size_t line_start = before.find_last_of("\r\n") + 1;
        return Position{place.line - 1 + count_line_ends(before),
                        utf16_length(before.substr(line_start))};
    };
    const std::string_view cell = row.cells[position];
    return Range{position_of(cell.data()), position_of(cell.data() + cell.size())};
}

} // namespace

Table read_delimited(const DecodedText& decoded, const ReadRequest& request) {
    const auto chosen = choose_dialect(decoded.text, request);
    const Dialect& dialect = chosen.first;
    check_line_count(decoded.text, chosen.second.last_line_above);
    TextRows rows(decoded.text, dialect.separator);
    Table table = read_grid(rows, chosen.second, dialect.short_rows, request);
    table.format = table.fixed_layout ? "CASRE file" : dialect.format;
    table.decimal = table.fixed_layout ? DecimalHint::Point : dialect.decimal;
    table.locate = [decoded, separator = dialect.separator](
                       RowPlace place, const TableColumn& column, std::string_view cell) {
        return range_of_cell(decoded.text, separator, place, column.position, cell);
    };
    return table;
}

} // namespace rpat::data
