// Readers of LSP's common parameters. Each throws if one that is needed is not what it should be.
#pragma once

#include "core/diagnostic.h"
#include "output/json.h"

namespace rpat::server {

/// What lies at a JSON pointer, or null.
Json optional_param(const Json& params, const char* pointer);

/// Whether that is `true`.
bool flag_param(const Json& params, const char* pointer);

Position position_param(const Json& position);
Range range_param(const Json& range);

/// `textDocument.uri`
std::string document_uri(const Json& params);

/// `textDocument.version`
std::int64_t version_param(const Json& params);

/// The absolute path that `uri` names.
std::string path_param(const Json& params);

} // namespace rpat::server
