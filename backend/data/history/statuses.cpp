#include "data/history/statuses.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/detection/tracker_columns.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace rpat::data {
namespace {

Fix add_status(const std::string& status, std::string_view meaning, std::vector<std::string> list) {
    list.push_back(status);
    return set_key(fmt::format("Count {} as {}", in_quotes(status), meaning),
                   fmt::format("data.{}_statuses", meaning), std::move(list));
}

} // namespace

Statuses::Statuses(Loading& loading)
    : status_(read_field(
          loading, optional_column(loading.table(), loading.settings().status, "data.status"))),
      resolution_(
          read_field(loading, optional_column(loading.table(), loading.settings().resolution,
                                              "data.resolution"))),
      has_close_dates_(!loading.settings().closed.empty()),
      resolved_closes_(!loading.tracker().resolved_is_open) {
    warn_of_absent(loading, "data.open_statuses", loading.settings().open_statuses);
    warn_of_absent(loading, "data.closed_statuses", loading.settings().closed_statuses);
}

/// A misspelt status would leave its reports with the meaning that the user meant to overrule.
void Statuses::warn_of_absent(Loading& loading, const std::string& key,
                              const std::vector<std::string>& listed) const {
    if (listed.empty()) {
        return;
    }
    std::vector<std::string> present;
    for (const Field* field : {&status_, &resolution_}) {
        for (std::size_t row = 0, seen = 0; row < field->codes.size(); ++row) {
            if (field->codes[row] == seen) {
                present.push_back(fold((*field->column)[row]));
                ++seen;
            }
        }
    }
    for (const std::string& status : listed) {
        const std::optional<std::string> near = nearest(fold(status), present);
        if (near && std::find(present.begin(), present.end(), fold(status)) == present.end()) {
            loading.report(warning_at(key, "status-not-found",
                                      fmt::format("No report has the status {}. Did you mean {}?",
                                                  in_quotes(status), in_quotes(*near))));
        }
    }
}

/// The settings go first, then the tracker's own category, then the usual meaning of the word.
Statuses::Field Statuses::read_field(Loading& loading, const TableColumn* column) {
    if (column == nullptr) {
        return {};
    }
    std::map<std::string, Standing> stated;
    for (const std::string& status : loading.settings().closed_statuses) {
        stated[fold(status)] = Standing::Closed;
    }
    for (const std::string& status : loading.settings().open_statuses) {
        stated[fold(status)] = Standing::Open;
    }
    const TableColumn* categories = status_categories(loading, *column);
    Field field{column, levels_of(loading.table(), *column).codes};
    for (std::size_t row = 0; row < field.codes.size(); ++row) {
        if (field.codes[row] < field.standings.size()) {
            continue;
        }
        const std::string_view cell = (*column)[row];
        std::optional<Standing>& standing = field.standings.emplace_back();
        if (const auto found = stated.find(fold(cell)); found != stated.end()) {
            standing = found->second;
        } else if (!is_missing(cell)) {
            const Standing own = categories != nullptr
                                     ? standing_in_category(categories->key(), (*categories)[row])
                                     : Standing::Unknown;
            standing = own != Standing::Unknown ? own : standing_named(cell);
        }
    }
    return field;
}

StatusVerdict Statuses::of(std::size_t row, bool has_close_date) const {
    using Verdict = StatusVerdict;
    const std::optional<Standing> resolution = resolution_.at(row);
    // GitHub has no reason for the issues that were closed before it began to keep one.
    const bool blank_is_open = resolution_.column != nullptr &&
                               !(has_close_date && resolution_.column->key() == "statereason");
    const bool unresolved = resolution ? resolution == Standing::Open : blank_is_open;

    if (const std::optional<Standing> status = status_.at(row)) {
        switch (*status) {
        case Standing::Open:
            return Verdict::Open;
        case Standing::Resolved:
            return resolved_closes_ || has_close_date ? Verdict::Closed : Verdict::AwaitsClosing;
        case Standing::Closed:
            return Verdict::Closed;
        case Standing::Unknown:
            // A resolution does not show that it is closed: it may be left from before a reopening.
            return unresolved && !has_close_date ? Verdict::Unresolved : Verdict::Unknown;
        }
    }
    if (unresolved) {
        return Verdict::Open;
    }
    if (resolution) {
        return resolution != Standing::Unknown || has_close_date ? Verdict::Closed
                                                                 : Verdict::Unknown;
    }
    return has_close_dates_ ? Verdict::Silent : Verdict::Unknown;
}

void Statuses::report_unknown(Loading& loading, const std::vector<std::size_t>& rows,
                              StatusVerdict verdict) const {
    constexpr std::size_t most_named = 6;
    if (rows.empty()) {
        return;
    }
    const DataSettings& settings = loading.settings();
    std::set<std::string_view> seen;
    std::vector<std::string> named;
    std::vector<Fix> fixes;
    for (const std::size_t row : rows) {
        const bool by_resolution =
            status_.column == nullptr || (!status_.at(row) && resolution_.at(row));
        const TableColumn& column = by_resolution ? *resolution_.column : *status_.column;
        if (seen.insert(column[row]).second && seen.size() <= most_named) {
            const std::string status(column[row]);
            named.push_back(named.empty() ? loading.cell_in_words(column, row) : in_quotes(status));
            fixes.push_back(add_status(status, "closed", settings.closed_statuses));
            fixes.push_back(add_status(status, "open", settings.open_statuses));
        }
    }
    if (seen.size() > most_named) {
        named.push_back(fmt::format("{} more", seen.size() - most_named));
    }
    const bool counted = verdict == StatusVerdict::Unresolved;

    loading.report({.severity = counted ? Severity::Info : Severity::Warning,
                    .code = "unknown-status",
                    .message = fmt::format("Counted {} of unknown status as {}: {}. Add {} to "
                                           "data.closed_statuses or data.open_statuses.",
                                           count_of(static_cast<double>(rows.size()), "report"),
                                           counted ? "open" : "neither open nor closed",
                                           list_in_words(named), seen.size() == 1 ? "it" : "each"),
                    .key = status_.column != nullptr ? "data.status" : "data.resolution",
                    .fixes = std::move(fixes)});
}

} // namespace rpat::data
