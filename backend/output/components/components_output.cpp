#include "output/components/components_output.h"

#include "output/components/component_sections.h"

namespace rpat {

void add_component_sections(Report& report, const Result& result) {
    if (!result.components) {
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

std::vector<Paragraph> component_points(const Result& result) {
    std::vector<Paragraph> points;
    if (result.components && result.components->breakdown) {
        points.push_back(breakdown_point(*result.components->breakdown, failures_of(result)));
    }
    if (result.components && result.components->portability) {
        points.push_back(port_point(*result.components->portability, failures_of(result)));
    }
    return points;
}

} // namespace rpat
