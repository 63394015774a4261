#pragma once

#include "data/table.h"

#include <set>

namespace rpat::data {

/// CSV that reads back as these columns, and in which a spreadsheet runs no formula and takes no
/// version or id for a number or a date. `quantities` names the columns that do hold those.
std::string safe_csv(const std::deque<TableColumn>& columns, std::size_t rows,
                     const std::set<std::string>& quantities);

} // namespace rpat::data
