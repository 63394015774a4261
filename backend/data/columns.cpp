#include "data/columns.h"

#include "core/text.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <unordered_set>

namespace rpat::data {
namespace {

template <typename Test>
const TableColumn* first_column(const Table& table, Test test) {
    const auto found = std::find_if(table.columns.begin(), table.columns.end(), test);
    return found == table.columns.end() ? nullptr : &*found;
}

std::vector<std::string_view> sample_cells(const TableColumn& column) {
    std::vector<std::string_view> cells;
    // An export with the newest reports first may begin with any number of blank close dates.
    std::size_t first = 0;
    while (first < column.stored_rows() && is_missing(column[first])) {
        ++first;
    }
    for (std::size_t row = first; row < std::min(column.stored_rows(), first + sample_rows);
         ++row) {
        if (!is_missing(column[row])) {
            cells.push_back(column[row]);
        }
    }
    return cells;
}

bool mostly(const TableColumn& column, bool (*test)(std::string_view)) {
    const std::vector<std::string_view> cells = sample_cells(column);
    return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), test)) * 2 >
           cells.size();
}

/// As in PORT-12.
bool is_key(std::string_view cell) {
    const std::size_t dash = cell.find_last_not_of("0123456789");
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    return dash != std::string_view::npos && dash + 1 < cell.size() && cell[dash] == '-' &&
           is_capital(cell.front()) && std::all_of(cell.begin(), cell.begin() + dash, [&](char c) {
               return is_capital(c) || is_digit(c) || c == '_';
           });
}

/// The values of a column that has few, commonest first, judged from rows spread through it.
std::vector<std::string> common_values(const TableColumn& column) {
    constexpr std::size_t most_values = 50;
    constexpr std::size_t most_cells = 1000;
    constexpr std::size_t longest_value = 100;
    constexpr std::size_t rows_examined = 20'000;
    std::unordered_map<std::string_view, std::size_t> cells;
    const std::size_t stride = column.stored_rows() / rows_examined + 1;
    for (std::size_t row = 0; row < column.stored_rows() && cells.size() < most_cells;
         row += stride) {
        ++cells[column[row]];
    }
    std::map<std::string_view, std::size_t> counts;
    for (const auto& [cell, rows] : cells) {
        for (const std::string_view value : values_in(column, cell)) {
            counts[value] += rows;
            if (counts.size() > most_values || value.size() > longest_value) {
                return {};
            }
        }
    }
    std::vector<std::string> values;
    values.reserve(counts.size());
    for (const auto& entry : counts) {
        values.emplace_back(entry.first);
    }
    std::stable_sort(values.begin(), values.end(),
                     [&counts](const auto& a, const auto& b) { return counts[a] > counts[b]; });
    return values;
}

} // namespace

const TableColumn* find_column(const Table& table, std::string_view name) {
    const std::string folded = fold(name);
    const std::string key = field_key(name);
    const TableColumn* exact =
        first_column(table, [&](const auto& column) { return fold(column.name()) == folded; });
    return exact != nullptr
               ? exact
               : first_column(table, [&](const auto& column) { return column.key() == key; });
}

const TableColumn* find_named(const Table& table, const Column& setting) {
    const auto* name = std::get_if<std::string>(&setting);
    return name != nullptr && !name->empty() ? find_column(table, *name) : nullptr;
}

const TableColumn* column_at(const Table& table, std::size_t position) {
    return first_column(table,
                        [position](const auto& column) { return column.position == position; });
}

const TableColumn& named_column(const Table& table, const std::string& name,
                                const std::string& key) {
    if (const TableColumn* column = find_column(table, name)) {
        return *column;
    }
    const std::vector<std::string> names = column_names(table);
    std::string message = fmt::format("The data has no column {}.", in_quotes(name));
    std::vector<Fix> fixes;
    if (const auto close = nearest(name, names)) {
        message += fmt::format(" Did you mean {}?", in_quotes(*close));
        // In a filter the name is the key, which an assignment cannot change.
        if (!mentions(key, ".where.|.exclude.")) {
            fixes.push_back(set_key("Change to " + in_quotes(*close), key, *close));
        }
    }
    refuse(key, "unknown-column",
           fmt::format("{} Its columns are {}.", message, some_in_quotes(names, 15)), fixes);
}

const TableColumn* optional_column(const Table& table, const std::string& name,
                                   const std::string& key) {
    return name.empty() ? nullptr : &named_column(table, name, key);
}

const TableColumn* column_for(const Table& table, Role role) {
    const TableColumn* best = nullptr;
    const KnownHeader* best_header = nullptr;
    for (const TableColumn& column : table.columns) {
        for (const KnownHeader* header : meanings_of(column.key())) {
            if (header->role == role && !header->needs_tracker && column.stored_rows() > 0 &&
                (best == nullptr || header < best_header)) {
                best = &column;
                best_header = header;
            }
        }
    }
    return best;
}

bool holds_numbers(const TableColumn& column) {
    return mostly(column, is_number);
}

bool holds_dates(const TableColumn& column) {
    return mostly(column, is_date);
}

bool holds_durations(const TableColumn& column) {
    return mostly(column, [](std::string_view cell) { return parse_duration(cell).has_value(); });
}

std::optional<TimeUnit> unit_in_cells(const TableColumn& column) {
    if (!mostly(column, is_measure)) {
        return std::nullopt;
    }
    const std::vector<std::string_view> cells = sample_cells(column);
    return parse_measure(*std::find_if(cells.begin(), cells.end(), is_measure))->unit;
}

bool holds_keys(const TableColumn& column) {
    const std::size_t rows = std::min(column.stored_rows(), sample_rows);
    std::unordered_set<std::string_view> keys;
    for (std::size_t row = 0; row < rows; ++row) {
        if (!is_key(column[row])) {
            return false;
        }
        keys.insert(column[row]);
    }
    // Pages may overlap.
    return keys.size() > 1 && keys.size() * 10 >= rows * 9;
}

bool has_cells(const TableColumn& column) {
    for (std::size_t row = 0; row < column.stored_rows(); ++row) {
        if (!is_missing(column[row])) {
            return true;
        }
    }
    return false;
}

bool is_mostly_blank(const Table& table, const TableColumn& column) {
    std::size_t filled = 0;
    for (std::size_t row = 0; row < column.stored_rows() && filled * 2 < table.rows.size(); ++row) {
        filled += is_missing(column[row]) ? 0U : 1U;
    }
    return filled * 2 < table.rows.size();
}

bool could_hold_dates(const TableColumn& column) {
    const std::vector<double> numbers = sample_numbers(column);
    return holds_dates(column) || (holds_numbers(column) && date_from_number(numbers.front()));
}

std::vector<double> sample_numbers(const TableColumn& column) {
    const std::vector<std::string_view> cells = sample_cells(column);
    const std::optional<TimeUnit> unit = unit_in_cells(column);
    std::vector<double> best;
    for (const char decimal : {'.', ','}) {
        std::vector<double> numbers;
        for (const std::string_view cell : cells) {
            if (const auto number = parse_in_unit(cell, unit, decimal)) {
                numbers.push_back(*number);
            }
        }
        if (numbers.size() > best.size()) {
            best = std::move(numbers);
        }
    }
    return best;
}

bool Words::repeat() const {
    return counts.size() * 2 <= rows;
}

std::vector<std::string> Words::list() const {
    std::vector<std::string> words;
    words.reserve(counts.size());
    for (const auto& entry : counts) {
        words.emplace_back(entry.first);
    }
    return words;
}

std::optional<Words> words_in(const Table& table, const TableColumn& column) {
    constexpr std::size_t most_words = 40;
    constexpr std::size_t longest_word = 60;
    Words words{.rows = std::min(table.rows.size(), sample_rows)};
    auto& counts = words.counts;
    for (std::size_t row = 0; row < words.rows && column.stored_rows() > 0; ++row) {
        const auto known = std::find_if(counts.begin(), counts.end(), [&](const auto& entry) {
            return entry.first == column[row];
        });
        if (known != counts.end()) {
            ++known->second;
        } else if (counts.size() == most_words || column[row].size() > longest_word) {
            return std::nullopt;
        } else {
            counts.emplace_back(column[row], 1);
        }
    }
    std::stable_sort(counts.begin(), counts.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    const auto is_word = [](std::string_view cell) {
        return !is_missing(cell) && !is_number(cell) && !is_date(cell);
    };
    return words.share(is_word) * 2 > 1 - words.share(is_missing) && !counts.empty()
               ? std::optional(words)
               : std::nullopt;
}

std::vector<std::string_view> values_in(const TableColumn& column, std::string_view cell) {
    static constexpr std::array<char, 3> separators{value_separator, ',', ';'};
    const bool from_array = column.name().find("[]") != std::string::npos;
    const bool list =
        !from_array && (mentions(column.key(), "label|components|versions|keywords") ||
                        role_of(column.key()) == Role::Labels);
    if (list && cell.starts_with('[') && cell.ends_with(']')) {
        // A script has written the list as JSON or Python would.
        return split(cell, "[]{}\"',");
    }
    return split(cell, {separators.data(), list ? separators.size() : 1});
}

bool any_value(const TableColumn& column, bool (*passes)(std::string_view)) {
    std::unordered_set<std::string_view> tried;
    for (std::size_t row = 0; row < column.stored_rows(); ++row) {
        if (tried.insert(column[row]).second) {
            const std::vector<std::string_view> values = values_in(column, column[row]);
            if (std::any_of(values.begin(), values.end(), passes)) {
                return true;
            }
        }
    }
    return false;
}

std::vector<ColumnSummary> summarise_columns(const Table& table) {
    std::vector<ColumnSummary> summaries;
    for (const TableColumn& column : table.columns) {
        if (column.setting.empty()) {
            summaries.push_back({column.name(), common_values(column)});
        }
    }
    return summaries;
}

} // namespace rpat::data
