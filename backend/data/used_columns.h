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

/// The columns of the file that the settings in force name, once for each use.
std::vector<UsedColumn> used_columns(Loading& loading);

} // namespace rpat::data
