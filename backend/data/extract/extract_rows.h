#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Which of the rows that `where` and `exclude` leave out go into an extract.
enum class FilteredRows {
    None,
    /// One for each value that a filter names and no other row has, which would look misspelt.
    Examples,
    All
};

/// The rows of an extract, in its order. Reports are oldest first, so that new ones come at the
/// end. Other data keeps its order, which is part of its meaning.
std::vector<std::size_t> extract_rows(Loading& loading, FilteredRows filtered);

} // namespace rpat::data
