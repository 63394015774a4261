#include "assessment/components/component_analysis.h"

#include "assessment/components/name_checks.h"
#include "core/parallel.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// Enough to follow any of these curves, and few enough to refit them often.
constexpr std::size_t most_fitting_periods = 120;

void append_findings(Diagnostics& all, const Diagnostics& more) {
    all.insert(all.end(), more.begin(), more.end());
}

ComponentRisk rank_by_faults(const ComponentCatalogue& catalogue, bool recent) {
    const auto faults_of = [recent](const ComponentCatalogue::Entry& entry) {
        return static_cast<double>(recent ? entry.recent_faults : entry.faults);
    };
    ComponentRisk risk{.recent = recent, .faults = faults_of(catalogue.unassigned())};
    for (const auto& entry : catalogue.entries()) {
        risk.faults += faults_of(entry);
        risk.leaders.push_back({entry.name, faults_of(entry)});
    }
    std::stable_sort(risk.leaders.begin(), risk.leaders.end(),
                     [](const auto& a, const auto& b) { return a.faults > b.faults; });

    // The sign test: were two components alike, each of their faults would be a coin toss.
    const double most = risk.leaders.front().faults;
    std::erase_if(risk.leaders, [&](const ComponentRisk::Contender& other) {
        return most - other.faults > 1.96 * std::sqrt(most + other.faults);
    });
    return risk;
}

ComponentRisk rank_by_risk(const ComponentCatalogue& catalogue) {
    constexpr double enough_for_a_tie = 20;
    ComponentRisk recent = rank_by_faults(catalogue, true);
    const bool decided = recent.leaders.size() == 1 && recent.leaders.front().faults > 0;
    const bool tied = recent.faults >= enough_for_a_tie && recent.leaders.back().faults > 0;
    return decided || tied ? recent : rank_by_faults(catalogue, false);
}

/// One notice at most, however many components it concerns.
Diagnostics too_few_faults_notice(const std::vector<ComponentGrowth>& components) {
    constexpr std::size_t most_listed = 5;
    std::vector<std::string> small;
    for (const ComponentGrowth& component : components) {
        if (component.fits.empty()) {
            const auto faults = static_cast<double>(component.times.size());
            small.push_back(
                fmt::format("\"{}\" has only {}", component.name, count_of(faults, "fault")));
        }
    }
    if (small.empty()) {
        return {};
    }
    if (const std::size_t count = small.size(); count > most_listed) {
        small.resize(most_listed - 1);
        small.push_back(fmt::format("{} more have too few", count - small.size()));
    }
    return {
        info_at("components", "component-too-few-faults",
                fmt::format("{}. A component needs {} to get a curve, a trend and an estimate of "
                            "the faults left.",
                            list_in_words(small), fewest_component_faults))};
}

Diagnostics breakdown_notices(const ComponentBreakdown& breakdown,
                              const ComponentSettings& settings) {
    Diagnostics notices;
    if (breakdown.single) {
        notices.push_back(warning_at(
            "components", "single-component",
            fmt::format("\"{}\" is the only component, so there is nothing to compare it with. "
                        "Check that `component` in [data] names the right column, and that no "
                        "filter drops the others.",
                        breakdown.risk.leaders.front().name)));
    }
    append_findings(notices, too_few_faults_notice(breakdown.components));
    for (const auto& fixed : settings.fixed_alpha) {
        if (std::none_of(breakdown.components.begin(), breakdown.components.end(),
                         [&](const auto& row) { return same_component(row.name, fixed.first); })) {
            notices.push_back(
                warning_at("components.fixed.alpha." + fixed.first, "unused-alpha",
                           fmt::format("\"{}\" has no weight of its own, so its alpha is not used.",
                                       fixed.first)));
        }
    }
    append_findings(notices, breakdown.weights.diagnostics);
    append_findings(notices, breakdown.stochastic.diagnostics);
    return notices;
}

void add_component_forecast(ComponentGrowth& component, const History& data,
                            const ForecastSettings& settings, const Cancellation& cancellation) {
    const History own = history_of(data, component.times);
    const ForecastOptions options{.models = slice_models(),
                                  .settings = settings,
                                  .horizons_only = true,
                                  .cancellation = cancellation};
    component.forecast = make_forecast(own, options);
    component.forecast.paths = {};
    component.track_record = backtest_failures(own, options);
}

ComponentBreakdown break_down(const History& data, const ComponentCatalogue& catalogue,
                              const Periods& periods, const ComponentSettings& settings,
                              const ForecastSettings& forecast, const Cancellation& cancellation) {
    Grouping grouping = group_components(catalogue, settings);
    std::vector<ComponentGroup>& groups = grouping.groups;
    ComponentBreakdown breakdown{
        .periods = periods,
        .folding = grouping.folding,
        .single = catalogue.entries().size() == 1,
        .risk = rank_by_risk(catalogue),
        .weights = weigh_components(data, groups, periods, settings, cancellation)};

    std::vector<std::string> names(groups.size());
    breakdown.components.resize(groups.size());
    parallel_for(groups.size(), [&](std::size_t i) {
        names[i] = groups[i].name;
        breakdown.components[i] = assess_growth(names[i], std::move(groups[i].times), periods,
                                                forecast.level, cancellation);
        add_component_forecast(breakdown.components[i], data, forecast, cancellation);
    });
    breakdown.stochastic =
        assess_stochastic(data, periods, names, breakdown.weights.values, settings, cancellation);
    return breakdown;
}

std::optional<Diagnostic> unusable_data(const History& data, const std::string& table) {
    if (!data.times || !data.attributes.component) {
        return error_at(table, "no-component-column",
                        fmt::format("[{}] needs one row for each report, with its component. Name "
                                    "that column in [data], as in `component = \"Component\"`.",
                                    table));
    }
    if (data.times->empty() || !(data.end > 0)) {
        return warning_at(table, "no-component-history",
                          "Components cannot be compared without faults spread over some time.");
    }
    return std::nullopt;
}

} // namespace

ComponentAnalysis analyze_components(const History& data,
                                     const std::optional<ComponentSettings>& components,
                                     const std::optional<PortabilitySettings>& portability,
                                     const ForecastSettings& forecast,
                                     const Cancellation& cancellation) {
    ComponentAnalysis analysis{.level = forecast.level};
    if (!components && !portability) {
        return analysis;
    }
    if (auto problem = unusable_data(data, components ? "components" : "portability")) {
        analysis.diagnostics.push_back(std::move(*problem));
        return analysis;
    }
    const ComponentCatalogue catalogue(data);
    if (catalogue.entries().empty()) {
        analysis.diagnostics.push_back(
            error_at("data.component", "blank-component-column",
                     "The component column is blank in every report. Name another one."));
        return analysis;
    }

    const auto names_hold = [&](const auto& settings) {
        const Diagnostics problems = check_component_names(catalogue, settings);
        append_findings(analysis.diagnostics, problems);
        return !has_errors(problems);
    };
    const Periods periods = periods_of(data, most_fitting_periods);
    if (components && names_hold(*components)) {
        analysis.breakdown =
            break_down(data, catalogue, periods, *components, forecast, cancellation);
        append_findings(analysis.diagnostics, breakdown_notices(*analysis.breakdown, *components));
    }
    if (portability && names_hold(*portability)) {
        analysis.portability =
            assess_portability(data, catalogue, periods, *portability,
                               components.value_or(ComponentSettings{}), cancellation);
        append_findings(analysis.diagnostics, analysis.portability->diagnostics);
    }
    return analysis;
}

} // namespace rpat
