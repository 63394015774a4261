#pragma once

#include "analysis/result.h"

namespace rpat {

/// `result` with the diagnostics of all its parts added, each placed in a file, the gravest first.
Result with_findings(Result result);

/// Gives each diagnostic its file and range, and puts the gravest first.
void place_findings(Diagnostics& all, const Result& result);

} // namespace rpat
