// Quick fixes in the form that the client can take.
#pragma once

#include "output/json.h"
#include "server/features/view.h"

namespace rpat::server {

/// Its one argument is `{textDocument: {uri, version}, label, edit}`.
inline constexpr const char* fix_command = "rpat.applyFix";

/// Answers `textDocument/codeAction` with literals, or else with commands, or else with nothing.
Json fix_offers(const DocumentView& view, const Json& params);

} // namespace rpat::server
