#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// Sets "summary", "sections" and "charts", with each key turned into a range in the .rpat file.
void add_report_json(Json& root, const Result& result, const Report& report);

} // namespace rpat
