// The parts of `add_component_sections`.
#pragma once

#include "assessment/components/component_analysis.h"
#include "output/report.h"

namespace rpat {

/// What each section opens with, and the summary repeats.
Paragraph breakdown_point(const ComponentBreakdown& breakdown, const History& data);
Paragraph port_point(const Portability& port, const History& data);

void add_breakdown_section(Report& report, const ComponentBreakdown& breakdown, const History& data,
                           double level);

/// Continues the section of the breakdown.
void add_stochastic_blocks(Report& report, Section& section, const ComponentBreakdown& breakdown,
                           const History& data, double level);

void add_portability_section(Report& report, const Portability& port, const History& data);

} // namespace rpat
