// Files whose columns are described by the lines above them rather than by a header.
#pragma once

#include "data/formats/grid.h"

namespace rpat::data {

/// The unit that folded notes declare: CASRE's "Hours", or "time unit in seconds". May be empty.
std::string unit_in_notes(std::string_view notes);

/// Names the columns of a CASRE file, or of one with lines such as "Column 2: Failure count".
void name_legacy_columns(GridLayout& layout);

} // namespace rpat::data
