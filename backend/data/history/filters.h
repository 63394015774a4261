#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Pull requests come mixed with issues from GitHub, and are never failures.
void drop_pull_requests(Loading& loading);

/// Leaves out what one file repeats of another, and applies `where`, then `exclude`.
void apply_filters(Loading& loading);

/// For each row of the table, whether it passes the filters in [backlog].
std::vector<bool> backlog_rows(Loading& loading);

/// Skips each row that has the id and the value of an earlier one, as overlapping exports have.
void skip_repeated_rows(Loading& loading, const std::function<double(std::size_t)>& value_of);

} // namespace rpat::data
