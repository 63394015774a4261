#include "output/components/component_sections.h"

#include "core/text.h"
#include "output/components/component_charts.h"
#include "output/components/component_words.h"
#include "output/forecast/phrases.h"
#include "output/sections/model_cells.h"
#include "output/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

std::vector<std::string> leader_names(const ComponentRisk& risk) {
    std::vector<std::string> names;
    for (const auto& leader : risk.leaders) {
        names.push_back(leader.name);
    }
    return names;
}

template <typename Predicate>
std::vector<std::string> components_where(const ComponentBreakdown& breakdown,
                                          const Predicate& holds) {
    std::vector<std::string> names;
    for (const ComponentGrowth& component : breakdown.components) {
        if (holds(component)) {
            names.push_back(component.name);
        }
    }
    return names;
}

std::string risk_reading(const ComponentBreakdown& breakdown, const History& data) {
    const ComponentRisk& risk = breakdown.risk;
    const ComponentRisk::Contender& first = risk.leaders.front();
    if (breakdown.single) {
        return fmt::format("The only component is {}, so there is nothing to compare.",
                           name_in_prose(first.name));
    }
    const std::string window =
        risk.recent
            ? fmt::format("the {} in the last {}", count_of(risk.faults, "bug"),
                          recent_length(data))
            : fmt::format("all {} (too few are recent to rank by)", count_of(risk.faults, "bug"));
    const std::string share = format_percent(first.faults / risk.faults);
    if (risk.leaders.size() == 1) {
        return fmt::format("The most {} in {}: it has {} of {}.",
                           risk.recent ? "risk is" : "bugs have been", name_in_prose(first.name),
                           share, window);
    }
    const std::string least = format_percent(risk.leaders.back().faults / risk.faults);
    return fmt::format("No one component stands out: {} each have {} of {}.",
                       first_names(leader_names(risk), risk.leaders.size()),
                       least == share ? share : fmt::format("{} to {}", least, share), window);
}

std::string remaining_cell(const ComponentGrowth& component) {
    const std::string caveat = remaining_caveat(component);
    return caveat.empty() ? format_number(std::round(component.remaining.value.value_or(0)))
                          : caveat;
}

/// Adds a column for the first horizon, if any component has a forecast.
void add_forecast_column(ReportTable& table, const ComponentBreakdown& breakdown,
                         const History& data, double level) {
    const auto& components = breakdown.components;
    const auto first = std::find_if(components.begin(), components.end(),
                                    [](const auto& one) { return !one.forecast.missing; });
    if (first == components.end()) {
        return;
    }
    table.columns.push_back(
        {"Next " + format_duration(first->forecast.horizons.front().horizon, data.unit), true,
         fmt::format("The forecast of its new faults, with a {} range.", format_percent(level))});
    for (std::size_t i = 0; i < components.size(); ++i) {
        const Forecast& forecast = components[i].forecast;
        table.rows[i].cells.push_back(
            forecast.missing ? "too few"
                             : forecasting::count_text(forecast.horizons.front().failures));
    }
}

ReportTable component_risk_table(const ComponentBreakdown& breakdown, const History& data,
                                 double level) {
    ReportTable table{
        .title = "Faults by component",
        .columns = {
            {"Component"},
            {"Faults", true},
            {"Share", true, "Its share of all the faults."},
            {"Weight", true, "Its importance in the stochastic model."},
            {"Last " + recent_length(data), true, "Its faults in the last fifth of the history."},
            {"Lately", false, "Whether its recent faults are up or down on the earlier ones."}}};
    for (std::size_t i = 0; i < breakdown.components.size(); ++i) {
        const ComponentGrowth& component = breakdown.components[i];
        table.rows.push_back(
            {.cells = {component.name, whole_number(component.times.size()),
                       format_percent(breakdown.weights.shares[i]),
                       format_percent(breakdown.weights.values[i]),
                       format_number(component.pace.recent_faults), pace_cell(component.pace)},
             .key = "components"});
    }
    add_forecast_column(table, breakdown, data, level);
    return table;
}

std::string trend_cell(const std::optional<Trend>& trend) {
    if (!trend || !trend->laplace) {
        return "-";
    }
    std::string_view word = "no trend";
    if (trend->verdict != Trend::Verdict::None) {
        word = trend->verdict == Trend::Verdict::Growth ? "slowing" : "speeding up";
    }
    return fmt::format("{} ({:+.1f})", word, *trend->laplace);
}

ReportTable component_curves_table(const ComponentBreakdown& breakdown) {
    const std::string total = "The faults it will have had in the end. Missing if they never end.";
    const std::string rate = "How fast they are found.";
    const std::string error =
        "The mean squared miss of its running total. The lower one is chosen.";
    ReportTable table{
        .title = "Growth curves: exponential (Exp) and delayed S-shaped (S)",
        .columns = {{"Component"},
                    {"Whole history", false, "The trend, by the Laplace test."},
                    {"Exp  a", true, total},
                    {"Exp  b", true, rate},
                    {"Exp  MSE", true, error},
                    {"S a", true, total},
                    {"S b", true, rate},
                    {"S MSE", true, error},
                    {"Chosen"},
                    {"Left", true, "The faults left to find if the chosen curve is the truth."}}};
    for (const ComponentGrowth& component : breakdown.components) {
        std::vector<std::string> cells{component.name, trend_cell(component.trend)};
        for (const Fit& fit : component.fits) {
            for (std::size_t i = 0; i < 2; ++i) {
                cells.push_back(i < fit.parameters.size() ? number_cell(fit.parameters[i].value)
                                                          : "-");
            }
            cells.push_back(number_cell(fit.mse));
        }
        if (component.choice) {
            cells.emplace_back(*component.choice == 0 ? "exponential" : "S-shaped");
        }
        cells.resize(table.columns.size() - 1, "-");
        cells.push_back(remaining_cell(component));
        table.rows.push_back({.cells = std::move(cells), .key = "components"});
    }
    return table;
}

std::string folding_note(const Folding& folding) {
    std::vector<std::string> parts;
    if (folding.components > 0) {
        parts.push_back(fmt::format("{} ({})",
                                    count_of(static_cast<double>(folding.components), "component"),
                                    first_names(folding.names, folding.components)));
    }
    if (folding.unassigned_faults > 0) {
        parts.push_back(count_of(static_cast<double>(folding.unassigned_faults), "report") +
                        " with no component");
    }
    return fmt::format("\"other\" holds {}.", list_in_words(parts));
}

std::string in_points(double share) {
    return fmt::format("{:.2f}", 100 * share);
}

std::string network_note(const ComponentWeights& weights, const NetworkTraining& training) {
    double largest = 0;
    for (std::size_t i = 0; i < weights.values.size(); ++i) {
        largest = std::max(largest, std::abs(weights.values[i] - weights.shares[i]));
    }
    std::string note = fmt::format("The weights come from a neural network that learns the shares "
                                   "from each report's {}",
                                   list_in_words(training.inputs));
    if (!training.missing_inputs.empty()) {
        note += fmt::format(" ([data] names no {} column)",
                            list_in_words(training.missing_inputs, "or"));
    }
    note += fmt::format(". They differ from the shares by at most {} percentage points.",
                        in_points(largest));
    if (const auto& held_out = training.held_out) {
        note += fmt::format(
            " On {} held out of training it missed by {} points on average, against {} for "
            "assuming that the shares stay put{}.",
            count_of(static_cast<double>(held_out->periods), "period"), in_points(held_out->error),
            in_points(held_out->baseline_error),
            held_out->error < held_out->baseline_error ? "" : ", so it adds nothing to the shares");
    }
    return note;
}

std::string weights_note(const ComponentWeights& weights) {
    if (weights.training) {
        return network_note(weights, *weights.training);
    }
    if (weights.method == ComponentSettings::Weights::Sizes) {
        return "The weights are the given sizes. A component whose share is above its weight has "
               "more faults than its size explains.";
    }
    return "The weights are the plain shares of the faults.";
}

void add_curve_blocks(Report& report, Section& section, const ComponentBreakdown& breakdown,
                      const History& data) {
    section.blocks.emplace_back(component_curves_table(breakdown));
    section.blocks.emplace_back(
        Paragraph{fmt::format("Fitted to {}. \"Left\" ignores the faults that new development "
                              "brings, so go by the forecast.",
                              describe_periods(breakdown.periods, data)),
                  Paragraph::Tone::Note, "data.period"});

    const auto poor = components_where(
        breakdown, [](const ComponentGrowth& component) { return component.agreement.poor(); });
    if (!poor.empty()) {
        section.blocks.emplace_back(Paragraph{
            fmt::format(
                "The chosen curve misses the running total or the recent faults of {}, so it "
                "cannot say how many are left. The curves assume one round of testing: if the "
                "history spans several releases, set `start` to the latest.",
                first_names(poor, poor.size())),
            Paragraph::Tone::Warning, "data.start"});
    }
    place_chart(report, section, component_faults_chart(breakdown, data));
}

} // namespace

Paragraph breakdown_point(const ComponentBreakdown& breakdown, const History& data) {
    const auto rising = components_where(breakdown, [](const ComponentGrowth& component) {
        return component.pace.verdict == Pace::Verdict::Up;
    });
    return {.text = join_sentences({risk_reading(breakdown, data), rising_sentence(rising)}),
            .key = "components"};
}

void add_breakdown_section(Report& report, const ComponentBreakdown& breakdown, const History& data,
                           double level) {
    Section section{.id = "components", .title = "Components", .key = "components"};
    section.blocks.emplace_back(breakdown_point(breakdown, data));
    section.blocks.emplace_back(component_risk_table(breakdown, data, level));
    if (breakdown.folding.faults > 0) {
        section.blocks.emplace_back(Paragraph{folding_note(breakdown.folding),
                                              Paragraph::Tone::Note, "components.max_components"});
    }
    section.blocks.emplace_back(
        Paragraph{weights_note(breakdown.weights), Paragraph::Tone::Note, "components.weights"});
    if (!breakdown.single) {
        place_chart(report, section, component_weights_chart(breakdown));
    }
    add_curve_blocks(report, section, breakdown, data);
    add_stochastic_blocks(report, section, breakdown, data, level);
    report.sections.push_back(std::move(section));
}

} // namespace rpat
