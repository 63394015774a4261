// Telling defects from the other things that trackers hold.
#pragma once

#include "data/loading.h"

namespace rpat::data {

/// Sets `where` and `exclude` so that only defects remain, as far as the file says which they are.
void keep_only_defects(Loading& loading);

/// Asks which of the rows that are still in are defects, where a column could say and no filter
/// uses it. Warns where none could.
void ask_about_kinds(Loading& loading);

/// Warns of feature requests and duplicates among the rows that are still in.
void warn_of_other_reports(Loading& loading);

} // namespace rpat::data
