// The columns that say what became of a report, and which release it is against. Their headers
// stay out of the vocabulary: "closed" and "version" head other things in tables of numbers.
#pragma once

#include "data/loading.h"

#include <array>

namespace rpat::data {

struct TrackerColumn {
    /// Under [data].
    std::string_view key;
    std::string_view noun;
    std::string DataSettings::*setting;
    /// Null if there is none. It may rely on the settings of the columns listed before it.
    const TableColumn* (*detect)(Loading&);
};

extern const std::array<TrackerColumn, 4> tracker_columns;

/// Whether detection may want a column with this key.
bool is_tracker_field(std::string_view key);

bool is_found_in_field(std::string_view key);

/// The column that a tracker fills with its own verdict on each `status`, and what it says there
/// of open and of closed reports, as "a|b".
struct StatusCategories {
    const TableColumn* column = nullptr;
    std::string_view open;
    std::string_view closed;
};

StatusCategories status_categories(const Table& table, const TableColumn& status);

/// Whether a column's values could be close dates.
bool could_hold_close_dates(Loading& loading, const TableColumn& column);

/// Whether any label says where a report was found, as "affects/3.4" does.
bool has_found_in_labels(const TableColumn& labels, const Levels& levels);

/// The cause and what to export, in sentences.
std::string why_no_queue(Loading& loading);
std::string why_no_releases(Loading& loading);

} // namespace rpat::data
