#include "data/history/filters.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/history/pages.h"
#include "data/refusal.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

namespace rpat::data {
namespace {

Diagnostic unmatched_value(const std::string& table_key, const Filter& filter, std::size_t value,
                           const std::vector<std::string>& present) {
    Diagnostic warning =
        warning_at(fmt::format("{}.{}", table_key, filter.column), "filter-matches-nothing",
                   fmt::format("No row has {} in {}.", in_quotes(filter.values[value]),
                               in_quotes(filter.column)));
    if (const auto close = nearest(filter.values[value], present)) {
        std::vector<std::string> values = filter.values;
        values[value] = *close;
        warning.message += fmt::format(" Did you mean {}?", in_quotes(*close));
        warning.fixes.push_back({.title = "Change to " + in_quotes(*close), .replacement = values});
    } else if (!present.empty()) {
        warning.message += fmt::format(" Its values are {}.", some_in_quotes(present, 10));
    }
    return warning;
}

/// For each level, whether it has one of the filter's values. Those found are put in `matched`.
std::vector<bool> match_levels(const TableColumn& column, const Levels& levels,
                               const Filter& filter, std::set<std::string>& matched) {
    std::set<std::string> wanted;
    for (const std::string& value : filter.values) {
        wanted.insert(filter_spelling(value));
    }
    std::vector<bool> matches(levels.cells.size());
    for (std::size_t level = 0; level < levels.cells.size(); ++level) {
        std::vector<std::string_view> values = values_in(column, levels.cells[level]);
        if (values.size() != 1) {
            values.push_back(levels.cells[level]);
        }
        for (const std::string_view value : values) {
            if (const auto found = wanted.find(filter_spelling(value)); found != wanted.end()) {
                matches[level] = true;
                matched.insert(*found);
            }
        }
    }
    return matches;
}

std::vector<bool> by_row(const Levels& levels, const std::vector<bool>& matches) {
    std::vector<bool> rows(levels.codes.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row] = matches[levels.codes[row]];
    }
    return rows;
}

std::vector<std::string> values_present(const TableColumn& column, const Levels& levels) {
    constexpr std::size_t most_offered = 500;
    std::set<std::string_view> values;
    for (std::size_t level = 0; level < std::min(levels.cells.size(), most_offered); ++level) {
        for (const std::string_view value : values_in(column, levels.cells[level])) {
            values.insert(value);
        }
    }
    return {values.begin(), values.end()};
}

/// For each row, whether it matches. A value that no row has is reported with that severity.
std::vector<bool> match_rows(Loading& loading, const std::string& table_key, const Filter& filter,
                             Severity if_unmatched) {
    constexpr std::size_t most_warnings = 5;
    const TableColumn& column = named_column(loading.table(), filter.column,
                                             fmt::format("{}.{}", table_key, filter.column));
    const Levels levels = levels_of(loading.table(), column);
    std::set<std::string> matched;
    const std::vector<bool> matches = match_levels(column, levels, filter, matched);

    for (std::size_t value = 0, warned = 0; value < filter.values.size(); ++value) {
        if (matched.contains(filter_spelling(filter.values[value])) || warned++ >= most_warnings) {
            continue;
        }
        Diagnostic problem =
            unmatched_value(table_key, filter, value, values_present(column, levels));
        problem.severity = if_unmatched;

        loading.report(std::move(problem));
    }
    return by_row(levels, matches);
}

enum class OnMatch { Keep, LeaveOut };

void apply_table(Loading& loading, const std::vector<Filter>& filters, OnMatch action) {
    const bool keeps = action == OnMatch::Keep;
    const std::string_view rule = keeps ? "where" : "exclude";
    for (const Filter& filter : filters) {
        const std::vector<bool> matches =
            match_rows(loading, fmt::format("data.{}", rule), filter, Severity::Warning);
        std::vector<std::size_t> rows = loading.kept_rows();
        std::erase_if(rows, [&](std::size_t row) { return matches[row] == keeps; });
        loading.filter_out(
            rows, fmt::format("{} {}", rule, find_column(loading.table(), filter.column)->name()));
    }
}

} // namespace

std::string filter_spelling(std::string_view value) {
    std::string folded = fold(value);
    const std::size_t point = folded.find('.');
    if (point != std::string::npos && point > 0 && parse_number(folded) &&
        folded.find_first_not_of('0', point + 1) == std::string::npos) {
        folded.resize(point);
    }
    return folded;
}

std::vector<bool> rows_matching(const Table& table, const Filter& filter) {
    const TableColumn& column = *find_column(table, filter.column);
    const Levels levels = levels_of(table, column);
    std::set<std::string> matched;
    return by_row(levels, match_levels(column, levels, filter, matched));
}

std::vector<Filter> with_filter(std::vector<Filter> filters, Filter filter) {
    std::erase_if(filters, [&filter](const Filter& other) {
        return field_key(other.column) == field_key(filter.column);
    });
    filters.push_back(std::move(filter));
    return filters;
}

std::vector<Filter> all_filters(Loading& loading) {
    const TrackerSettings& tracker = loading.tracker_settings();
    std::vector<Filter> all = loading.settings().where;
    for (const auto& more :
         {loading.settings().exclude, tracker.backlog_where, tracker.backlog_exclude}) {
        all.insert(all.end(), more.begin(), more.end());
    }
    std::erase_if(all, [&loading](const Filter& filter) {
        return find_column(loading.table(), filter.column) == nullptr;
    });
    return all;
}

void drop_pull_requests(Loading& loading) {
    // In other trackers such a column links a defect to the pull request that fixes it.
    if (!loading.tracker().lists_pull_requests) {
        return;
    }
    std::vector<std::size_t> rows;
    for (const TableColumn& column : loading.table().columns) {
        const bool marker = role_of(column.key()) == Role::PullRequest;
        const bool address = is_one_of(column.key(), "url|htmlurl");
        for (std::size_t row = 0; row < column.stored_rows() && (marker || address); ++row) {
            const std::string_view cell = column[row];
            const bool marked =
                marker && !is_missing(cell) && !is_one_of(ascii_lower(cell), "false|no|0");
            if (marked || (address && cell.substr(0, cell.rfind('/')).ends_with("/pull"))) {
                rows.push_back(row);
            }
        }
    }
    if (const std::size_t dropped = loading.filter_out(rows, "pull request"); dropped > 0) {
        loading.report(info_at(
            "data.file", "pull-requests",
            fmt::format("Left out {}: a pull request is not a failure.", rows_in_words(dropped))));
    }
}

void apply_filters(Loading& loading) {
    // First, or a filter would choose between two copies of a report.
    reconcile_pages(loading);
    apply_table(loading, loading.settings().where, OnMatch::Keep);
    apply_table(loading, loading.settings().exclude, OnMatch::LeaveOut);
}

std::vector<bool> backlog_rows(Loading& loading) {
    std::vector<bool> passes(loading.table().rows.size(), true);
    const auto require = [&passes](const std::vector<bool>& matches, bool wanted) {
        for (std::size_t row = 0; row < passes.size(); ++row) {
            passes[row] = passes[row] && matches[row] == wanted;
        }
    };
    // A misspelt "Blocker" would leave nothing open, and so pass the gate.
    for (const Filter& filter : loading.tracker_settings().backlog_where) {
        require(match_rows(loading, "backlog.where", filter, Severity::Error), true);
    }
    for (const Filter& filter : loading.tracker_settings().backlog_exclude) {
        require(match_rows(loading, "backlog.exclude", filter, Severity::Warning), false);
    }
    return passes;
}

void skip_repeated_rows(Loading& loading, const std::function<double(std::size_t)>& value_of) {
    if (loading.settings().id.empty()) {
        return;
    }
    const TableColumn& ids = named_column(loading.table(), loading.settings().id, "data.id");
    std::vector<std::tuple<std::size_t, double, std::size_t>> keyed;
    keyed.reserve(loading.account().used);
    for (const std::size_t row : loading.kept_rows()) {
        if (!is_missing(ids[row])) {
            keyed.emplace_back(std::hash<std::string_view>{}(ids[row]), value_of(row), row);
        }
    }
    // A hash may have only 32 bits, and then different ids share one.
    std::sort(keyed.begin(), keyed.end(), [&ids](const auto& a, const auto& b) {
        const bool clash = get<0>(a) == get<0>(b) && ids[get<2>(a)] != ids[get<2>(b)];
        return clash ? ids[get<2>(a)] < ids[get<2>(b)] : a < b;
    });

    std::vector<std::size_t> repeats;
    std::vector<std::size_t> clashes;
    for (std::size_t i = 1; i < keyed.size(); ++i) {
        const auto& [hash, value, row] = keyed[i];
        const auto& [earlier_hash, earlier_value, earlier_row] = keyed[i - 1];
        if (hash == earlier_hash && ids[row] == ids[earlier_row]) {
            (value == earlier_value ? repeats : clashes).push_back(row);
        }
    }
    const auto warn = [&](std::vector<std::size_t>& rows, std::string_view done,
                          std::string_view time) {
        std::sort(rows.begin(), rows.end());
        if (!rows.empty()) {
            loading.report(loading.at_cell(
                Severity::Warning, "repeated-id",
                fmt::format("{} {} with the id of an earlier one and {} time ({}).", done,
                            rows_in_words(rows.size()), time, loading.lines_of(rows)),
                ids, rows[0]));
        }
    };
    warn(repeats, "Skipped", "the same");
    warn(clashes, "Counted", "another");
    loading.skip(repeats, SkipReason::RepeatedId);
}

} // namespace rpat::data
