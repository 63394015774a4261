#include "output/components/components_output.h"

#include "output/components/component_sections.h"

namespace rpat {

void add_component_sections(Report& report, const Result& result) {
    if (!result.components || !has_failures(result)) {
        return;
    }
    const ComponentAnalysis& analysis = *result.components;
    const History& data = failures_of(result);
    if (analysis.breakdown) {
        add_breakdown_section(report, *analysis.breakdown, data, analysis.level);
    }
    if (analysis.portability) {
        add_portability_section(report, *analysis.portability, data);
    }
}

} // namespace rpat
