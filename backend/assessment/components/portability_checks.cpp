#include "assessment/components/portability_checks.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat {
namespace {

constexpr double saturated_share = 0.9;

std::size_t recent_period_count(const Portability& port) {
    return (port.probabilities.size() + 4) / 5;
}

void score_network(Portability& port) {
    const std::size_t recent = recent_period_count(port);
    const auto recent_probabilities = std::span(port.probabilities).last(recent);
    port.recent_probability =
        std::accumulate(recent_probabilities.begin(), recent_probabilities.end(), 0.0) /
        static_cast<double>(recent);
    port.recent_observed = share_with_faults(std::span(port.kernel.counts).last(recent));

    double brier = 0;
    for (std::size_t i = 0; i < port.probabilities.size(); ++i) {
        brier += std::pow(port.probabilities[i] - (port.kernel.counts[i] > 0 ? 1 : 0), 2);
    }
    const double share = share_with_faults(port.kernel.counts);
    if (share > 0 && share < 1) {
        const auto periods = static_cast<double>(port.probabilities.size());
        port.skill = 1 - brier / (periods * share * (1 - share));
    }
}

/// Where nearly every period holds a fault: in the kernel, or in each of the other components.
std::optional<std::string> saturated_part(const Portability& port) {
    const auto saturated = [](const PortPart& part) {
        return share_with_faults(part.counts) > saturated_share;
    };
    if (saturated(port.kernel)) {
        return name_in_prose(port.kernel.name);
    }
    if (std::all_of(port.components.begin(), port.components.end(), saturated)) {
        return port.components.size() == 1 ? name_in_prose(port.components.front().name)
                                           : "each of the other components";
    }
    return std::nullopt;
}

/// Offers the next shorter `period` at which the kernel's mean rate leaves some periods empty.
void offer_shorter_period(Diagnostic& problem, const Portability& port, const History& data) {
    if (!data.calendar || port.periods.chosen) {
        return;
    }
    const double days_per_unit = data.calendar->seconds_per_unit / seconds_per_day;
    const double days = port.periods.length * days_per_unit;
    const double per_day = static_cast<double>(port.kernel.faults) / (data.end * days_per_unit);
    if (days < 1.5 || port.periods.joined > 1) {
        return;
    }
    const std::string_view period = days > 8 && 7 * per_day < 1 ? "week" : "day";
    problem.key = "data.period";
    problem.message += fmt::format(" Try `period = \"{}\"` in [data].", period);
    problem.fixes.push_back({.title = fmt::format("Count the reports by {}", period),
                             .assignments = {{"data.period", std::string(period)}}});
}

void doubt_the_evidence(Portability& port) {
    constexpr double fewest_kernel_periods = 5;
    const double kernel_periods = std::round(share_with_faults(port.kernel.counts) *
                                             static_cast<double>(port.kernel.counts.size()));
    const bool connected =
        std::any_of(port.components.begin(), port.components.end(), [](const PortComponent& part) {
            return part.linked || part.conditional_given;
        });
    if (kernel_periods < fewest_kernel_periods) {
        port.doubts.push_back(fmt::format("{} has faults in only {}, too few to learn from.",
                                          name_in_prose(port.kernel.name),
                                          count_of(kernel_periods, "period")));
    } else if (!connected) {
        port.doubts.push_back(
            fmt::format("No component's faults go together with those in {} more than by chance.",
                        name_in_prose(port.kernel.name)));
    }
}

/// Whether the recent periods with a kernel fault are far from what the network expects of them,
/// and further than chance explains.
bool contradicts_record(const Portability& port) {
    const auto periods = static_cast<double>(recent_period_count(port));
    const double expected = port.recent_probability;
    const auto [lower, higher] = std::minmax(expected, port.recent_observed);
    const double chance = 1.96 * std::sqrt(expected * (1 - expected) / periods) + 0.5 / periods;
    return higher - lower > chance && (higher > 2 * lower || higher - lower > 0.1);
}

void doubt_the_answer(Portability& port) {
    if (contradicts_record(port)) {
        port.doubts.push_back(
            fmt::format("It expects a fault in {} in {} of the recent periods, but {} had one.",
                        name_in_prose(port.kernel.name), format_percent(port.recent_probability),
                        format_percent(port.recent_observed)));
    }
    if (port.skill && *port.skill <= 0) {
        port.doubts.push_back(fmt::format(
            "It tells the periods with a fault in {} from the rest no better than a constant does.",
            name_in_prose(port.kernel.name)));
    }
}

} // namespace

double share_with_faults(std::span<const double> counts) {
    const auto with_faults =
        std::count_if(counts.begin(), counts.end(), [](double count) { return count > 0; });
    return static_cast<double>(with_faults) / static_cast<double>(counts.size());
}

void check_network(Portability& port, const History& data) {
    if (port.components.empty()) {
        port.doubts.push_back(
            fmt::format("{} is the only component, and the network needs another to reason from.",
                        name_in_prose(port.kernel.name)));
        port.diagnostics.push_back(
            warning_at("portability.kernel", "single-component", port.doubts.front()));
        return;
    }
    score_network(port);

    if (const auto part = saturated_part(port)) {
        port.doubts.push_back(fmt::format(
            "Nearly every period of {} holds a fault in {}, so there is nothing to learn from.",
            format_duration(port.periods.length, data.unit), *part));
        Diagnostic problem =
            warning_at("portability", "periods-too-long",
                       "The portability network's reading means little. " + port.doubts.front());
        offer_shorter_period(problem, port, data);
        port.diagnostics.push_back(std::move(problem));
        return;
    }

    doubt_the_evidence(port);
    doubt_the_answer(port);
    if (!port.doubts.empty()) {
        port.diagnostics.push_back(
            info_at("portability", "network-unreliable",
                    "The portability network's reading means little. " + port.doubts.front()));
    }
}

} // namespace rpat
