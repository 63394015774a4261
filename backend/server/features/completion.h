#pragma once

#include "output/json.h"
#include "server/features/view.h"

namespace rpat::server {

/// An LSP CompletionList.
Json completions(const DocumentView& view, std::size_t offset);

} // namespace rpat::server
