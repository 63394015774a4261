#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Fills in the id, component, severity, OS, reporter and assignee that the settings leave open.
void detect_attribute_columns(Loading& loading);

/// The attributes of `rows`, in that order.
Attributes read_attributes(Loading& loading, const std::vector<std::size_t>& rows);

} // namespace rpat::data
