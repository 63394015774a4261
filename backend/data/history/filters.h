#pragma once

#include "data/loading.h"

namespace rpat::data {

/// One spelling for values that a filter should not tell apart, such as "Bug" and "bug", or "1"
/// and "1.0". Versions such as "1.1" and "1.10" stay distinct.
std::string filter_spelling(std::string_view value);

/// For each row, whether it has one of the filter's values. The table must have its column.
std::vector<bool> rows_matching(const Table& table, const Filter& filter);

/// `filters`, with this one in place of any on the same column.
std::vector<Filter> with_filter(std::vector<Filter> filters, Filter filter);

/// Those of [data] and [backlog] whose column the table has.
std::vector<Filter> all_filters(Loading& loading);

/// Pull requests come mixed with the issues of some trackers, and are never failures.
void drop_pull_requests(Loading& loading);

/// Leaves out what one file repeats of another, and applies `where`, then `exclude`.
void apply_filters(Loading& loading);

/// For each row of the table, whether it passes the filters in [backlog].
std::vector<bool> backlog_rows(Loading& loading);

/// Skips each row that has the id and the value of an earlier one, as overlapping exports have.
void skip_repeated_rows(Loading& loading, const std::function<double(std::size_t)>& value_of);

} // namespace rpat::data
