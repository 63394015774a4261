#include "data/extract/extract_rows.h"

#include "data/columns.h"
#include "data/history/date_column.h"
#include "data/history/filters.h"

#include <tuple>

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

/// Ties are broken as the history breaks them.
void sort_oldest_first(Loading& loading, std::vector<std::size_t>& rows) {
    const Table& table = loading.table();
    const DataSettings& settings = loading.settings();
    const std::vector<ReportDate> dates =
        read_dates(loading, *find_column(table, std::get<std::string>(settings.values)));
    const TableColumn* ids = optional_column(table, settings.id, "data.id");
    const auto place = [&](std::size_t row) {
        const std::string_view id = ids != nullptr ? (*ids)[row] : "";
        return std::tuple(dates[row].instant, dates[row].has_clock, id.size(), id, row);
    };
    std::erase_if(rows, [&dates](std::size_t row) { return !dates[row].readable; });
    std::sort(rows.begin(), rows.end(), [&](auto a, auto b) { return place(a) < place(b); });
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
    std::vector<std::size_t> rows = loading.distinct_rows();
    std::erase_if(rows, [&](std::size_t row) { return !loading.is_kept(row) && !out[row]; });
    if (loading.settings().shape == DataShape::Dates) {
        sort_oldest_first(loading, rows);
    }
    // An interval that is filtered out may still pass as time.
    if (filtered == FilteredRows::All || loading.settings().shape == DataShape::Intervals) {
        return rows;
    }

    std::vector<bool> chosen(out.size());
    for (const std::size_t row : rows) {
        chosen[row] = loading.is_kept(row);
    }
    if (filtered == FilteredRows::Examples) {
        add_examples(loading, rows, chosen);
    }
    std::erase_if(rows, [&chosen](std::size_t row) { return !chosen[row]; });
    return rows;
}

} // namespace rpat::data
