#pragma once

#include "core/diagnostic.h"
#include "output/json.h"

namespace rpat {

/// One GitHub Actions workflow command on each line. GitHub wants paths from the top of the
/// checkout, so those inside `workspace` are made relative to it.
std::string github_annotations(const Diagnostics& diagnostics, const std::string& workspace);

/// A SARIF 2.1.0 log with one run. Paths are treated likewise.
Json sarif_log(const Diagnostics& diagnostics, const std::string& workspace);

} // namespace rpat
