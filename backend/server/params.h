// Readers of LSP's common parameters. Each throws if the parameter is not what it should be.
#pragma once

#include "core/diagnostic.h"
#include "output/json.h"

namespace rpat::server {

Position position_param(const Json& position);
Range range_param(const Json& range);

/// `textDocument.uri`
std::string document_uri(const Json& params);

/// The absolute path that `uri` names.
std::string path_param(const Json& params);

} // namespace rpat::server
