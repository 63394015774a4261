#include "data/extract/extract_rows.h"

#include "data/columns.h"
#include "data/history/date_column.h"
#include "data/history/filters.h"

#include <algorithm>

namespace rpat::data {
namespace {

std::vector<bool> rows_filtered_out(Loading& loading) {
    std::vector<bool> out(loading.table().rows.size());
    for (const bool keeps : {true, false}) {
        for (const Filter& filter : keeps ? loading.settings().where : loading.settings().exclude) {
            const std::vector<bool> matches = rows_matching(loading.table(), filter);
            for (std::size_t row = 0; row < out.size(); ++row) {
                out[row] = out[row] || matches[row] != keeps;
            }
        }
    }
    return out;
}

/// Of the reports without a date, only the failures stay. They come first.
void sort_oldest_first(Loading& loading, std::vector<std::size_t>& rows,
                       const std::vector<bool>& failures) {
    const std::vector<ReportDate> dates =
        read_dates(loading, *find_named(loading.table(), loading.settings().values));
    std::erase_if(rows, [&](std::size_t row) { return !dates[row].readable && !failures[row]; });
    const DatedReports reports = oldest_first(loading, dates, rows);
    std::transform(reports.begin(), reports.end(), rows.begin(),
                   [](const DatedReport& report) { return report.row; });
}

void add_examples(Loading& loading, const std::vector<std::size_t>& rows,
                  std::vector<bool>& chosen) {
    for (const Filter& filter : all_filters(loading)) {
        for (const std::string& value : filter.values) {
            const std::vector<bool> has = rows_matching(loading.table(), {filter.column, {value}});
            const auto first =
                std::find_if(rows.begin(), rows.end(), [&](std::size_t row) { return has[row]; });
            if (first != rows.end() && std::none_of(first, rows.end(), [&](std::size_t row) {
                    return has[row] && chosen[row];
                })) {
                chosen[*first] = true;
            }
        }
    }
}

} // namespace

std::vector<std::size_t> extract_rows(Loading& loading, FilteredRows filtered) {
    const std::vector<bool> out = rows_filtered_out(loading);
    // A failure without a time still counts against a target.
    std::vector<bool> chosen(out.size());
    for (const std::vector<std::size_t>& failures : {loading.kept_rows(), loading.untimed_rows()}) {
        for (const std::size_t row : failures) {
            chosen[row] = true;
        }
    }
    std::vector<std::size_t> rows = loading.distinct_rows();
    std::erase_if(rows, [&](std::size_t row) { return !chosen[row] && !out[row]; });
    if (loading.settings().shape == DataShape::Dates) {
        sort_oldest_first(loading, rows, chosen);
    }
    // An interval that is filtered out may still pass as time.
    if (filtered == FilteredRows::All || loading.settings().shape == DataShape::Intervals) {
        return rows;
    }

    if (filtered == FilteredRows::Examples) {
        add_examples(loading, rows, chosen);
    }
    std::erase_if(rows, [&chosen](std::size_t row) { return !chosen[row]; });
    return rows;
}

} // namespace rpat::data
