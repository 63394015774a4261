// The report's short results, placed in the text. The document's analysis must be current.
#pragma once

#include "output/json.h"
#include "server/features/view.h"

namespace rpat::server {

Json inlay_hints(const DocumentView& view, const Range& range);
Json code_lenses(const DocumentView& view);

} // namespace rpat::server
