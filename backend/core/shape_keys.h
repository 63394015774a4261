#pragma once

#include "core/settings.h"

#include <array>
#include <string_view>

namespace rpat {

/// The keys of [data] of which a file may have only one.
inline constexpr std::array<std::pair<std::string_view, DataShape>, 5> shape_keys{
    {{"intervals", DataShape::Intervals},
     {"times", DataShape::Times},
     {"counts", DataShape::Counts},
     {"cumulative", DataShape::Cumulative},
     {"dates", DataShape::Dates}}};

/// "intervals" and so on.
std::string_view shape_name(DataShape shape);

/// "data.intervals" and so on.
std::string shape_key(DataShape shape);

} // namespace rpat
