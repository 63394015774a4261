#pragma once

#include "data/table.h"

namespace rpat::data {

/// The table that `loaded.resolved` describes: the files' columns that may be needed, and a column
/// for each inline array. It may refer to the bytes of `inputs`, unless those are large and let go.
Table source_table(std::vector<DataInput>& inputs, const TrackerSettings& tracker,
                   LoadedData& loaded, const Cancellation& cancellation);

/// The column that the setting `key` names or holds.
const TableColumn& column_of_setting(const Table& table, const Column& values,
                                     const std::string& key);

} // namespace rpat::data
