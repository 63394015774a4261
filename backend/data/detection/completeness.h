#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Warns if reports are, or may be, missing from the export. Returns whether some are for sure.
bool check_for_missing_pages(Loading& loading);

} // namespace rpat::data
