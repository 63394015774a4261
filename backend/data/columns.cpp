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

const TableColumn* column_for(const Table& table, Role role, std::string_view tracker) {
    for (const bool own_headers : {true, false}) {
        for (const KnownHeader& header : known_headers()) {
            if (header.role != role || (own_headers && header.tracker != tracker)) {
                continue;
            }
            const TableColumn* found = first_column(table, [&header](const auto& column) {
                return column.key() == header.key && column.stored_rows() > 0;
            });
            if (found != nullptr) {
                return found;
            }
        }
    }
    return nullptr;
}

std::string_view recognise_tracker(const Table& table) {
    struct Evidence {
        int headers = 0;
        int telling = 0;
    };
    std::map<std::string_view, Evidence> evidence;
    for (const KnownHeader& header : known_headers()) {
        if (!header.tracker.empty() && first_column(table, [&header](const auto& column) {
                                           return column.key() == header.key;
                                       }) != nullptr) {
            ++evidence[header.tracker].headers;
            evidence[header.tracker].telling += header.telling ? 1 : 0;
        }
    }
    std::string_view best;
    int best_score = 0;
    for (const auto& [tracker, found] : evidence) {
        const int score = found.headers + found.telling;
        if (found.headers >= 3 && found.telling > 0 && score > best_score) {
            best = tracker;
            best_score = score;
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

bool could_hold_dates(const TableColumn& column) {
    const std::vector<double> numbers = sample_numbers(column);
    return holds_dates(column) || (holds_numbers(column) && date_from_number(numbers.front()));
}

std::vector<double> sample_numbers(const TableColumn& column) {
    const std::vector<std::string_view> cells = sample_cells(column);
    std::vector<double> best;
    for (const char decimal : {'.', ','}) {
        std::vector<double> numbers;
        for (const std::string_view cell : cells) {
            if (const auto number = parse_number(cell, decimal)) {
                numbers.push_back(*number);
            }
        }
        if (numbers.size() > best.size()) {
            best = std::move(numbers);
        }
    }
    return best;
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
