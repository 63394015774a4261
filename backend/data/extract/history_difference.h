#pragma once

#include "core/history.h"

#include <string_view>

namespace rpat::data {

/// The first thing that an analysis could tell apart in two histories, such as "the failure times".
/// People are compared by who shares a report with whom, and so are components unless `named`.
std::optional<std::string_view> history_difference(const History& a, const History& b,
                                                   bool named_components);

} // namespace rpat::data
