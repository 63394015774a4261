// The releases in every medium. Each does nothing for a result that names none.
#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

/// Null without releases.
Json releases_json(const Result& result);

/// Adds the section "releases", with its chart.
void add_releases_section(Report& report, const Result& result);

/// What the summary must say first: which release it is about, and why it gives no date.
std::vector<Paragraph> release_points(const Result& result);

Diagnostics release_warnings(const Result& result);

} // namespace rpat
