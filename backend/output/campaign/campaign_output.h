// What a test engineer asks: is the target shown, how much more testing, and by what effort?
#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// Adds the section "demonstration", with Musa's chart and the test plans.
void add_demonstration_section(Report& report, const Result& result);
void add_demonstration_json(Json& target, const Result& result);

/// Adds the section "effort".
void add_effort_section(Report& report, const Result& result);
Json effort_json(const History& data);

} // namespace rpat
