// Finding a table's columns, and judging what they hold.
#pragma once

#include "data/detection/vocabulary.h"
#include "data/table.h"
#include "data/text/time_unit.h"

namespace rpat::data {

/// The column that a setting means by `name`. Letter case and spacing do not matter, and "labels"
/// finds "labels[].name".
const TableColumn* find_column(const Table& table, std::string_view name);

/// As `find_column`, but null for a setting that is not set or holds the values themselves.
const TableColumn* find_named(const Table& table, const Column& setting);

/// The column at that place in the file's rows, if any.
const TableColumn* column_at(const Table& table, std::size_t position);

/// As `find_column`, but refuses at the setting `key` if there is none.
const TableColumn& named_column(const Table& table, const std::string& name,
                                const std::string& key);

/// As `named_column`, but null if the setting is not set.
const TableColumn* optional_column(const Table& table, const std::string& name,
                                   const std::string& key);

/// The best column for a role by its header alone. Empty columns are passed over.
const TableColumn* column_for(const Table& table, Role role);

/// Whether most of the first values are numbers, or dates written out.
bool holds_numbers(const TableColumn& column);
bool holds_dates(const TableColumn& column);

/// Likewise for durations such as 0:45:00.
bool holds_durations(const TableColumn& column);

/// The unit of the first value, if most come with one, as "1.5 hours" does.
std::optional<TimeUnit> unit_in_cells(const TableColumn& column);

/// Whether each of the first rows has a key of its own, such as PORT-12.
bool holds_keys(const TableColumn& column);

bool has_cells(const TableColumn& column);
bool is_mostly_blank(const Table& table, const TableColumn& column);

/// Dates written out, or else spreadsheet serials or Unix times.
bool could_hold_dates(const TableColumn& column);

/// The first values that are numbers.
std::vector<double> sample_numbers(const TableColumn& column);

/// The cells of a column's first rows, where they are a few words that recur.
struct Words {
    /// The commonest first.
    std::vector<std::pair<std::string_view, std::size_t>> counts;
    std::size_t rows = 0;

    template <typename Test>
    [[nodiscard]] double share(Test passes) const {
        std::size_t passed = 0;
        for (const auto& [word, count] : counts) {
            passed += passes(word) ? count : 0;
        }
        return static_cast<double>(passed) / static_cast<double>(std::max<std::size_t>(rows, 1));
    }

    /// In a short table, even titles are few.
    [[nodiscard]] bool repeat() const;
    [[nodiscard]] std::vector<std::string> list() const;
};

std::optional<Words> words_in(const Table& table, const TableColumn& column);

/// The values of a cell: several under a repeated header, in a JSON array, or in a list of labels.
std::vector<std::string_view> values_in(const TableColumn& column, std::string_view cell);

/// Whether any value of any cell passes.
bool any_value(const TableColumn& column, bool (*passes)(std::string_view));

std::vector<ColumnSummary> summarise_columns(const Table& table);

} // namespace rpat::data
