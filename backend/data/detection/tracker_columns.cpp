#include "data/detection/tracker_columns.h"

#include "data/columns.h"
#include "data/detection/status_words.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/release_name.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

namespace rpat::data {
namespace {

// As `field_key` spells them, the best first.
constexpr std::string_view close_date_keys =
    "closedat|closedon|closeddate|closedate|dateclosed|closedtime|closetime|closedatutc|closed|"
    "resolutiondate|resolved|resolvedat|resolvedon|resolveddate|dateresolved|cflastresolved|"
    "lastresolved|cflastclosed|lastclosed|fixeddate|datefixed|erledigt|geschlossenam|geschlossen|"
    "fermé|cerrada|закрыта|完了日|解決日|クローズ日";
/// Elsewhere these are as likely to be a planned end.
constexpr std::string_view redmine_close_date_keys = "終了日|结束日期";
constexpr std::string_view found_in_keys =
    "affectsversions|affectsversion|affectedversions|affectedversion|foundin|foundinversion|"
    "foundinrelease|foundinbuild|detectedinversion|detectedinrelease|reportedversion|"
    "productversion|betrifftversion|betrifftversionen|影響バージョン|影響するバージョン|"
    "発生バージョン|versions|version|バージョン|release";

struct CategoryHeaders {
    std::string_view keys;
    std::string_view open;
    std::string_view closed;
};

constexpr std::array<CategoryHeaders, 3> category_headers{{
    {"statusstatuscategorykey|statusstatuscategory|statuscategory",
     "new|indeterminate|to do|in progress", "done|complete"},
    {"statusisclosed", "false", "true"},
    {"isopen", "true", "false"},
}};

struct ExportAdvice {
    std::string_view tracker;
    std::string_view queue;
    std::string_view releases;
};

constexpr auto export_advice = std::to_array<ExportAdvice>({
    {"Azure DevOps", R"(Add "State" and "Closed Date" under Column options, and export again)",
     R"(Add "Found In" under Column options, and export again)"},
    {"Bugzilla", R"(Export "Status", and a field such as cf_last_resolved if your site has one)",
     R"(Add "Version" under Change Columns, and export again)"},
    {"GitHub", "Export with --state all, and add state and closedAt to the fields after --json",
     R"(Label reports as in "affects/3.4")"},
    {"GitLab", R"(Export open and closed issues with "State" and "Closed At")",
     R"(Label reports as in "affects::3.4")"},
    {"Jira", R"(Add the "Status" and "Resolved" columns to the search, and export again)",
     R"(Add the "Affects versions" column to the search, and export again)"},
    {"Mantis", "Add status to the CSV columns, and export again",
     "Add version to the CSV columns, and export again"},
    {"Redmine", R"(Add the "Status" and "Closed" columns, and export again)",
     R"(Export a custom field such as "Affected version")"},
    {"", "Export each report's status and the date on which it was closed",
     "Export the version in which each report was found"},
});

constexpr std::string_view undated_cause =
    "That takes a tracker's export, with one dated report in each row, and this data has none.";

const ExportAdvice& advice_for(std::string_view tracker) {
    return *std::find_if(export_advice.begin(), export_advice.end() - 1,
                         [tracker](const auto& advice) { return advice.tracker == tracker; });
}

template <typename Test>
const TableColumn* best_keyed(const Table& table, std::string_view keys, Test suits) {
    for (const std::string_view key : split(keys, "|")) {
        for (const TableColumn& column : table.columns) {
            if (column.key() == key && suits(column)) {
                return &column;
            }
        }
    }
    return nullptr;
}

bool has_cells(const TableColumn& column) {
    for (std::size_t row = 0; row < column.stored_rows(); ++row) {
        if (!is_missing(column[row])) {
            return true;
        }
    }
    return false;
}

/// Whether one of the first few distinct cells passes.
template <typename Test>
bool any_early_value(const TableColumn& column, Test passes) {
    constexpr std::size_t most_tried = 200;
    std::unordered_set<std::string_view> tried;
    for (std::size_t row = 0; row < column.stored_rows() && tried.size() < most_tried; ++row) {
        if (tried.insert(column[row]).second && passes(column[row])) {
            return true;
        }
    }
    return false;
}

bool has_known_standing(const TableColumn& column) {
    return any_early_value(
        column, [](std::string_view cell) { return standing_named(cell) != Standing::Unknown; });
}

bool holds_releases(const TableColumn& column) {
    // With a value for nearly every report, it holds builds or commits.
    constexpr std::size_t few = 100;
    const std::size_t rows = std::min(column.stored_rows(), sample_rows);
    std::unordered_set<std::string_view> cells;
    for (std::size_t row = 0; row < rows; ++row) {
        cells.insert(column[row]);
    }
    return cells.size() <= std::max(few, rows / 2) &&
           any_early_value(column,
                           [](std::string_view cell) { return !releases_named(cell).empty(); });
}

const TableColumn* detect_close_dates(Loading& loading) {
    const auto* opened = std::get_if<std::string>(&loading.settings().values);
    const auto suits = [&](const TableColumn& column) {
        return (opened == nullptr || &column != find_column(loading.table(), *opened)) &&
               has_cells(column) && could_hold_close_dates(loading, column);
    };
    const TableColumn* found = best_keyed(loading.table(), close_date_keys, suits);
    return found == nullptr && loading.tracker() == "Redmine"
               ? best_keyed(loading.table(), redmine_close_date_keys, suits)
               : found;
}

/// "Status" and "State" also head test results and addresses, so something must bear them out.
const TableColumn* detect_status(Loading& loading) {
    const Table& table = loading.table();
    const DataSettings& settings = loading.settings();
    const TableColumn* found = is_one_of(loading.tracker(), "GitHub|GitLab|Azure DevOps")
                                   ? best_keyed(table, "state", has_cells)
                                   : nullptr;
    found = found != nullptr ? found : column_for(table, Role::Status, loading.tracker());
    const bool expected = !loading.tracker().empty() || !settings.closed.empty() ||
                          !settings.open_statuses.empty() || !settings.closed_statuses.empty();
    return found != nullptr && has_cells(*found) && (expected || has_known_standing(*found))
               ? found
               : nullptr;
}

const TableColumn* detect_resolution(Loading& loading) {
    const TableColumn* found = column_for(loading.table(), Role::Resolution, loading.tracker());
    // Azure DevOps gives a "Reason" for every state, the open ones too.
    return found != nullptr && found->key() != "reason" && has_known_standing(*found) ? found
                                                                                      : nullptr;
}

const TableColumn* detect_found_in(Loading& loading) {
    const Table& table = loading.table();
    if (const TableColumn* found = best_keyed(table, found_in_keys, holds_releases)) {
        return found;
    }
    const TableColumn* labels = column_for(table, Role::Labels, loading.tracker());
    return labels != nullptr && has_found_in_labels(*labels, levels_of(table, *labels)) ? labels
                                                                                        : nullptr;
}

} // namespace

const std::array<TrackerColumn, 4> tracker_columns{{
    {"closed", "close date", &DataSettings::closed, detect_close_dates},
    {"status", "status", &DataSettings::status, detect_status},
    {"resolution", "resolution", &DataSettings::resolution, detect_resolution},
    {"found_in", "release", &DataSettings::found_in, detect_found_in},
}};

bool is_found_in_field(std::string_view key) {
    return is_one_of(key, found_in_keys);
}

bool is_tracker_field(std::string_view key) {
    return is_one_of(key, close_date_keys) || is_one_of(key, redmine_close_date_keys) ||
           is_found_in_field(key) ||
           std::any_of(category_headers.begin(), category_headers.end(),
                       [key](const auto& headers) { return is_one_of(key, headers.keys); });
}

StatusCategories status_categories(const Table& table, const TableColumn& status) {
    for (const CategoryHeaders& headers : category_headers) {
        const TableColumn* column = best_keyed(table, headers.keys, has_cells);
        if (column != nullptr && role_of(status.key()) == Role::Status) {
            return {column, headers.open, headers.closed};
        }
    }
    return {};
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

bool has_found_in_labels(const TableColumn& labels, const Levels& levels) {
    return std::any_of(levels.cells.begin(), levels.cells.end(), [&](std::string_view cell) {
        const std::vector<std::string_view> values = values_in(labels, cell);
        return std::any_of(values.begin(), values.end(), is_found_in_label);
    });
}

std::string why_no_queue(Loading& loading) {
    if (loading.settings().shape != DataShape::Dates) {
        return std::string(undated_cause);
    }
    const TableColumn* blank = best_keyed(loading.table(), close_date_keys,
                                          [](const auto& column) { return !has_cells(column); });
    const std::string cause =
        blank != nullptr
            ? fmt::format("{} is blank throughout, and no status says why.",
                          in_quotes(blank->name()))
            : "No column gives a status or a close date; the date of the last update is not one.";
    return fmt::format("{} {}, or name the columns in data.status and data.closed.", cause,
                       advice_for(loading.tracker()).queue);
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
                       cause, advice_for(loading.tracker()).releases);
}

} // namespace rpat::data
