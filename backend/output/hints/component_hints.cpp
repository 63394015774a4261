#include "output/hints/hints.h"

#include "core/text.h"
#include "output/components/component_sections.h"
#include "output/components/component_words.h"

#include <fmt/core.h>

namespace rpat {
namespace {

void add_breakdown_hints(std::vector<Hint>& hints, const ComponentBreakdown& breakdown,
                         const History& data) {
    const ComponentRisk& risk = breakdown.risk;
    if (!breakdown.single) {
        const ComponentRisk::Contender& first = risk.leaders.front();
        hints.push_back({"components",
                         risk.leaders.size() == 1
                             ? fmt::format("most {}bugs: {} ({})", risk.recent ? "recent " : "",
                                           first.name, format_percent(first.faults / risk.faults))
                             : "none stands out",
                         breakdown_point(breakdown, data).text});
    }

    std::string weights;
    for (std::size_t i = 0; i < breakdown.components.size(); ++i) {
        weights += fmt::format("{}{} {}", i == 0 ? "" : ", ", breakdown.components[i].name,
                               format_percent(breakdown.weights.values[i]));
    }
    hints.push_back({"components.weights", weights});
}

void add_stochastic_hints(std::vector<Hint>& hints, const StochasticAssessment& stochastic) {
    const StochasticModel& model = stochastic.fits.front().model;
    hints.push_back(
        {"components.curve",
         fmt::format("{}{}", shape_name(model.shape), stochastic.poor_fit() ? ", poor fit" : ""),
         fmt::format("sigma = {}.", format_number(model.sigma))});
    if (stochastic.options.free_scale) {
        hints.push_back({"components.scale", format_number(model.scale)});
    }
}

void add_port_hints(std::vector<Hint>& hints, const Portability& port, const History& data) {
    hints.push_back({"portability", ascii_lower(port_verdict_words(port.verdict)),
                     port_point(port, data).text});

    const Pace& pace = port.kernel.pace;
    Hint kernel{"portability.kernel",
                fmt::format("{}, {}", count_of(pace.recent_faults, "recent bug"), pace_cell(pace))};
    if (port.doubts.empty()) {
        kernel.detail = fmt::format("The chance of one within {} is {}.",
                                    format_duration(port.periods.length, data.unit),
                                    format_percent(port.recent_probability));
    }
    hints.push_back(std::move(kernel));
}

} // namespace

void add_component_hints(std::vector<Hint>& hints, const Result& result) {
    if (!result.components) {
        return;
    }
    const History& data = failures_of(result);
    if (const auto& breakdown = result.components->breakdown) {
        add_breakdown_hints(hints, *breakdown, data);
        if (!breakdown->stochastic.fits.empty()) {
            add_stochastic_hints(hints, breakdown->stochastic);
        }
    }
    if (const auto& port = result.components->portability) {
        add_port_hints(hints, *port, data);
    }
}

} // namespace rpat
