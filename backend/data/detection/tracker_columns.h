// The columns that say what became of a report, and which release it is against.
#pragma once

#include "data/loading.h"

#include <array>

namespace rpat::data {

struct TrackerColumn {
    /// Under [data].
    std::string_view key;
    std::string_view noun;
    std::string DataSettings::*setting;
    Role role;
};

/// The clues to each may rely on the settings of those before it.
inline constexpr std::array<TrackerColumn, 4> tracker_columns{{
    {"closed", "close date", &DataSettings::closed, Role::Closed},
    {"status", "status", &DataSettings::status, Role::Status},
    {"resolution", "resolution", &DataSettings::resolution, Role::Resolution},
    {"found_in", "release", &DataSettings::found_in, Role::FoundIn},
}};

/// The column that a tracker fills with its own verdict on each `status`, if any.
const TableColumn* status_categories(Loading& loading, const TableColumn& status);

/// Whether a column's values could be close dates.
bool could_hold_close_dates(Loading& loading, const TableColumn& column);

/// The cause and what to export, in sentences.
std::string why_no_queue(Loading& loading);
std::string why_no_releases(Loading& loading);

} // namespace rpat::data
