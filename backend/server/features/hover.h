#pragma once

#include "output/json.h"
#include "server/features/view.h"

namespace rpat::server {

/// An LSP Hover, or null.
Json hover(const DocumentView& view, std::size_t offset);

} // namespace rpat::server
