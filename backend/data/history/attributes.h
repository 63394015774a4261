#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Fills in the columns that the settings leave open, other than those of the failures themselves.
void detect_attribute_columns(Loading& loading);

/// The attributes of `rows`, in that order.
Attributes read_attributes(Loading& loading, const std::vector<std::size_t>& rows);

/// The severity of `rows`, in that order. Without such a column, all have the level "".
Attribute read_severities(Loading& loading, const std::vector<std::size_t>& rows);

} // namespace rpat::data
