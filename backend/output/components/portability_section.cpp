#include "output/components/component_sections.h"

#include "core/text.h"
#include "output/components/component_charts.h"
#include "output/components/component_reasons.h"
#include "output/components/component_words.h"
#include "output/words.h"

#include <fmt/core.h>

#include <numeric>

namespace rpat {
namespace {

std::vector<const PortPart*> parts_of_port(const Portability& port) {
    std::vector<const PortPart*> parts{&port.kernel};
    for (const PortComponent& component : port.components) {
        parts.push_back(&component);
    }
    return parts;
}

ReportTable port_pace_table(const Portability& port, const History& data) {
    ReportTable table{
        .title = "Faults in the port",
        .columns = {
            {"Component"},
            {"Faults", true},
            {"Earlier average", true,
             "The average in each of the first four fifths of the history."},
            {"Previous " + recent_length(data), true,
             "Faults in the fifth of the history before the recent one."},
            {"Last " + recent_length(data), true, "Faults in the last fifth of the history."},
            {"Lately", false, "Whether the change is more than chance and bursts explain."}}};
    for (const PortPart* part : parts_of_port(port)) {
        const bool is_kernel = part == &port.kernel;
        table.rows.push_back(
            {.cells = {part->name +
                           (is_kernel && !same_component(part->name, "kernel") ? " (kernel)" : ""),
                       whole_number(part->faults), format_number(part->pace.earlier_faults, 2),
                       format_number(part->pace.previous_faults),
                       format_number(part->pace.recent_faults), pace_cell(part->pace)},
             .key = is_kernel ? "portability.kernel" : "portability.components"});
    }
    return table;
}

/// Gives the recent mean first: near 0 and 1 the update runs away, and its last value with it.
Paragraph network_reading(const Portability& port, const History& data) {
    const std::string latest = format_percent(port.probabilities.back());
    if (!port.doubts.empty()) {
        return {fmt::format("The Bayesian network means little on this data, and the answer above "
                            "does not use it. {} It starts at {} and ends at {}.",
                            join_sentences(doubt_sentences(port, data)), format_percent(port.prior),
                            latest),
                Paragraph::Tone::Warning, "portability"};
    }
    const double overall =
        std::accumulate(port.probabilities.begin(), port.probabilities.end(), 0.0) /
        static_cast<double>(port.probabilities.size());
    return {
        fmt::format("From the other components' faults, the Bayesian network puts the chance "
                    "of a fault in {} at {} in each recent period of {}, against {} over the whole "
                    "history. The reports agree: {} of those periods had one. Its latest "
                    "value is {}, but it tends to overshoot, so go by the recent average.",
                    name_in_prose(port.kernel.name), format_percent(port.recent_probability),
                    format_duration(port.periods.length, data.unit), format_percent(overall),
                    format_percent(port.recent_observed), latest),
        Paragraph::Tone::Plain, "portability"};
}

ReportTable port_network_table(const Portability& port) {
    ReportTable table{.title = "Chance of a fault in a period",
                      .columns = {{"Component"},
                                  {"Curve", false, "The model that gives its chance of a fault."},
                                  {"Now", true, "By that curve, in the last period."},
                                  {"With kernel", true, "In a period with a fault in the kernel."},
                                  {"Without", true, "In a period with no fault in the kernel."},
                                  {"Link", false, "Whether the data shows those two to differ."}}};
    for (const PortComponent& component : port.components) {
        const std::string link = component.linked ? "clear" : "none found";
        table.rows.push_back(
            {.cells = {component.name, component.model + (component.poor_fit ? " (poor fit)" : ""),
                       format_percent(component.evidence.back()),
                       format_percent(component.conditional.with_kernel),
                       format_percent(component.conditional.without_kernel),
                       component.conditional_given ? "given" : link},
             .key = "portability.components"});
    }
    return table;
}

void add_network_blocks(Report& report, Section& section, const Portability& port,
                        const History& data) {
    section.blocks.emplace_back(network_reading(port, data));
    section.blocks.emplace_back(port_network_table(port));
    section.blocks.emplace_back(Paragraph{
        fmt::format("The network steps through {}.{}", describe_periods(port.periods, data),
                    port.components_chosen
                        ? " It uses the largest components; set `components` to pick others."
                        : ""),
        Paragraph::Tone::Note, "portability.components"});
    place_chart(report, section, kernel_probability_chart(port, data));
}

} // namespace

Paragraph port_point(const Portability& port, const History& data) {
    Paragraph reading{.text = std::string(port_verdict_words(port.verdict)), .key = "portability"};
    if (port.verdict == Portability::Verdict::TooFew) {
        reading.text += '.';
        return reading;
    }

    std::vector<std::string> names;
    std::vector<std::string> rising;
    for (const PortPart* part : parts_of_port(port)) {
        names.push_back(part->name);
        if (part->pace.verdict == Pace::Verdict::Up) {
            rising.push_back(part->name);
        }
    }
    reading.text += fmt::format(": {} had {}.", first_names(names, names.size()),
                                describe_pace(port.pace, data));
    if (!rising.empty() && rising.size() < names.size()) {
        reading.text += ' ' + rising_sentence(rising);
    }
    if (port.verdict == Portability::Verdict::NotSettling) {
        reading.tone = Paragraph::Tone::Warning;
    }
    return reading;
}

void add_portability_section(Report& report, const Portability& port, const History& data) {
    Section section{.id = "portability", .title = "Portability", .key = "portability"};
    section.blocks.emplace_back(port_point(port, data));
    section.blocks.emplace_back(port_pace_table(port, data));
    place_chart(report, section, port_pace_chart(port, data));
    if (port.probabilities.empty()) {
        section.blocks.emplace_back(Paragraph{join_sentences(doubt_sentences(port, data)),
                                              Paragraph::Tone::Note, "portability.kernel"});
    } else {
        add_network_blocks(report, section, port, data);
    }
    report.sections.push_back(std::move(section));
}

} // namespace rpat
