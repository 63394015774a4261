#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// Sets "backlog", to null if the result has none.
void add_backlog_json(Json& root, const Result& result);

/// Adds the section "backlog" with its charts.
void add_backlog_section(Report& report, const Result& result);

Diagnostics backlog_warnings(const Result& result);

} // namespace rpat
