// Features that need no analysis.
#pragma once

#include "output/json.h"
#include "server/features/view.h"

namespace rpat::server {

Json document_symbols(const DocumentView& view);
Json folding_ranges(const DocumentView& view);
Json document_links(const DocumentView& view);

} // namespace rpat::server
