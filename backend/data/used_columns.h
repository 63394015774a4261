#pragma once

#include "data/loading.h"

namespace rpat::data {

struct UsedColumn {
    enum class Use {
        /// The dates, times, intervals or counts.
        Failures,
        PeriodEnds,
        Effort,
        Id,
        Closed,
        Status,
        Resolution,
        Component,
        Release,
        Person,
        /// Another attribute of a report, such as its severity.
        Attribute,
        Where,
        Exclude,
    };

    const TableColumn* column = nullptr;
    Use use = Use::Attribute;
};

struct ColumnSetting {
    std::string name;
    UsedColumn::Use use = UsedColumn::Use::Attribute;
};

/// The names of columns in the settings, once for each use. Those in filters come last.
std::vector<ColumnSetting> column_settings(const DataSettings& settings,
                                           const TrackerSettings& tracker);

/// The columns of the file that the settings in force name, once for each use.
std::vector<UsedColumn> used_columns(Loading& loading);

} // namespace rpat::data
