#pragma once

#include "data/table.h"

namespace rpat::data {

/// The table that `loaded.resolved` describes: the file's columns that may be needed, and a column
/// for each inline array.
Table source_table(std::string_view bytes, bool has_file, const TrackerSettings& tracker,
                   LoadedData& loaded, const Cancellation& cancellation);

/// The column that the setting `key` names or holds.
const TableColumn& column_of_setting(const Table& table, const Column& values,
                                     const std::string& key);

} // namespace rpat::data
