// Finding a table's columns, and judging what they hold.
#pragma once

#include "data/detection/vocabulary.h"
#include "data/table.h"

namespace rpat::data {

/// The column that a setting means by `name`. Letter case and spacing do not matter, and "labels"
/// finds "labels[].name".
const TableColumn* find_column(const Table& table, std::string_view name);

/// As `find_column`, but refuses at the setting `key` if there is none.
const TableColumn& named_column(const Table& table, const std::string& name,
                                const std::string& key);

/// As `named_column`, but null if the setting is not set.
const TableColumn* optional_column(const Table& table, const std::string& name,
                                   const std::string& key);

/// The best column for a role, by the headers of `tracker` first. Empty columns are passed over.
const TableColumn* column_for(const Table& table, Role role, std::string_view tracker = {});

/// The tracker whose export this is, or an empty name.
std::string_view recognise_tracker(const Table& table);

/// Whether most of the first values are numbers, or dates written out.
bool holds_numbers(const TableColumn& column);
bool holds_dates(const TableColumn& column);

/// Likewise for durations such as 0:45:00.
bool holds_durations(const TableColumn& column);

/// Dates written out, or else spreadsheet serials or Unix times.
bool could_hold_dates(const TableColumn& column);

/// The first values that are numbers.
std::vector<double> sample_numbers(const TableColumn& column);

/// The values of a cell: several under a repeated header, in a JSON array, or in a list of labels.
std::vector<std::string_view> values_in(const TableColumn& column, std::string_view cell);

std::vector<ColumnSummary> summarise_columns(const Table& table);

} // namespace rpat::data
