#include "data/detection/tracker_columns.h"

#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/refusal.h"
#include "data/text/date.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

constexpr std::string_view undated_cause =
    "That takes a tracker's export, with one dated report in each row, and this data has none.";

} // namespace

const TableColumn* status_categories(Loading& loading, const TableColumn& status) {
    return role_of(status.key()) == Role::Status ? detected_column(loading, Role::StatusCategory)
                                                 : nullptr;
}

bool could_hold_close_dates(Loading& loading, const TableColumn& column) {
    if (!has_cells(column) || could_hold_dates(column)) {
        return true;
    }
    // Words such as "open" may fill most of the column, and a pattern may be needed to read it.
    const std::string& format = loading.settings().date_format;
    const bool is_pattern = format.find('%') != std::string::npos;
    for (std::size_t row = 0; row < column.stored_rows(); ++row) {
        if (is_date(column[row]) || (is_pattern && parse_date(column[row], format))) {
            return true;
        }
    }
    return false;
}

std::string why_no_queue(Loading& loading) {
    if (loading.settings().shape != DataShape::Dates) {
        return std::string(undated_cause);
    }
    const auto& columns = loading.table().columns;
    const auto blank = std::find_if(columns.begin(), columns.end(), [](const TableColumn& column) {
        return role_of(column.key()) == Role::Closed && !has_cells(column);
    });
    const std::string cause =
        blank != columns.end()
            ? fmt::format("{} is blank throughout, and no status says why.",
                          in_quotes(blank->name()))
            : "No column gives a status or a close date; the date of the last update is not one.";
    return fmt::format("{} {}, or name the columns in data.status and data.closed.", cause,
                       how_to_export(loading.tracker(), {Role::Status, Role::Closed}));
}

std::string why_no_releases(Loading& loading) {
    const DataSettings& settings = loading.settings();
    if (settings.shape != DataShape::Dates) {
        return std::string(undated_cause);
    }
    const std::string cause =
        settings.found_in.empty()
            ? "No column gives the version in which it was found; a fix version or a milestone is "
              "not that."
            : fmt::format("No report in the history names one in {}.",
                          in_quotes(settings.found_in));
    return fmt::format("{} {}, name the column in data.found_in, or give each release's date in "
                       "releases.dates.",
                       cause, how_to_export(loading.tracker(), {Role::FoundIn}));
}

} // namespace rpat::data
