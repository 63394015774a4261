#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// Sets "components" and "portability", each to null if the result lacks it.
void add_components_json(Json& root, const Result& result);

/// Adds the sections "components" and "portability", with their charts.
void add_component_sections(Report& report, const Result& result);

/// The answer of each, for the summary.
std::vector<Paragraph> component_points(const Result& result);

} // namespace rpat
