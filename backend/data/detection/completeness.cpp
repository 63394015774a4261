#include "data/detection/completeness.h"

#include "core/text.h"
#include "data/columns.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

/// Pages may overlap, and so hold more rows than reports.
std::size_t distinct_reports(Loading& loading) {
    const Table& table = loading.table();
    const TableColumn* ids = find_named(table, loading.settings().id);
    if (ids == nullptr) {
        return table.rows.size();
    }
    // Two projects may use one number, but hardly at one time.
    const TableColumn* times = find_named(table, loading.settings().values);
    std::vector<std::pair<std::string_view, std::string_view>> keys;
    keys.reserve(table.rows.size());
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        keys.emplace_back((*ids)[row], times != nullptr ? (*times)[row] : std::string_view());
    }
    std::sort(keys.begin(), keys.end());
    return static_cast<std::size_t>(std::unique(keys.begin(), keys.end()) - keys.begin());
}

/// Empty if the pages show no such thing.
std::string what_is_missing(Loading& loading) {
    const Paging& paging = loading.table().paging;
    if (const double found = std::max(paging.total, paging.reach); found > 0) {
        if (const auto held = static_cast<double>(distinct_reports(loading)); held < found) {
            return fmt::format("The tracker found {}{}, but the export holds only {}.",
                               paging.total < found ? "at least " : "", count_of(found, "report"),
                               format_number(held));
        }
    }
    if (paging.has_error) {
        return "The tracker sent an error in place of a page, or says that it cut one short.";
    }
    if (paging.total > 0) {
        return "";
    }
    if (paging.pages < paging.pages_implied) {
        return fmt::format("The tracker has at least {}, but the export holds only {}.",
                           count_of(paging.pages_implied, "page"), format_number(paging.pages));
    }
    return paging.has_more && !paging.has_last ? "The export's last page says that more follow."
                                               : "";
}

/// Whether the rows fill the tracker's page exactly, or several of its larger ones.
bool fills_pages(const Loading& loading) {
    constexpr std::size_t large_page = 100;
    const Table& table = loading.table();
    const Tracker& tracker = loading.tracker();
    const std::size_t rows = table.rows.size();
    const auto& sizes = table.nested_names ? tracker.page_sizes : tracker.export_sizes;
    return std::any_of(sizes.begin(), sizes.end(), [&](std::size_t size) {
        return rows == size || (size >= large_page && !tracker.name.empty() && rows % size == 0);
    });
}

} // namespace

bool check_for_missing_pages(Loading& loading) {
    if (const std::string missing = what_is_missing(loading); !missing.empty()) {
        loading.report(warning_at("data.file", "incomplete-export",
                                  missing + " Pages are missing, so the trend is wrong and no "
                                            "target can be met. Add them to data.file."));
        return true;
    }
    const Paging& paging = loading.table().paging;
    const bool vouched_for = paging.total > 0 || paging.has_more || paging.says_last;
    const bool listed = loading.settings().shape == DataShape::Dates &&
                        !(loading.tracker().name.empty() && loading.settings().id.empty());
    if (listed && !vouched_for && fills_pages(loading)) {
        const std::string_view name = loading.tracker().name;
        loading.report(warning_at("data.file", "incomplete-export",
                                  fmt::format("The export has exactly {}, a limit of {}, so pages "
                                              "may be missing. Check that every report is there.",
                                              rows_in_words(loading.table().rows.size()),
                                              name.empty() ? "many trackers" : name)));
    }
    return false;
}

} // namespace rpat::data
