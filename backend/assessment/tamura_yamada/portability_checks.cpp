#include "assessment/tamura_yamada/portability_checks.h"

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

std::optional<NetworkDoubt> saturation_of(const Portability& port) {
    const auto saturated = [](const PortPart& part) {
        return share_with_faults(part.counts) > saturated_share;
    };
    if (saturated(port.kernel)) {
        return NetworkDoubt::KernelSaturated;
    }
    if (std::all_of(port.components.begin(), port.components.end(), saturated)) {
        return NetworkDoubt::ComponentsSaturated;
    }
    return std::nullopt;
}

/// Offers the next shorter `period` at which the kernel's mean rate leaves some periods empty.
void offer_shorter_period(Diagnostic& problem, const Portability& port, const History& data) {
    if (!data.calendar || port.periods.chosen) {
        return;
    }
    const double days_per_unit = in_days(data, 1);
    const double days = port.periods.length * days_per_unit;
    const double per_day = static_cast<double>(port.kernel.faults) / (data.end * days_per_unit);
    if (days < 1.5 || port.periods.joined > 1) {
        return;
    }
    const std::string_view period = days > 8 && 7 * per_day < 1 ? "week" : "day";
    problem.key = "data.period";
    problem.message += fmt::format(" Try `period = \"{}\"` in [data].", period);
    problem.fixes.push_back(set_key(fmt::format("Count the reports by {}", period), "data.period",
                                    std::string(period)));
}

void doubt_the_evidence(Portability& port) {
    constexpr double fewest_kernel_periods = 5;
    const bool connected =
        std::any_of(port.components.begin(), port.components.end(), [](const PortComponent& part) {
            return part.linked || part.conditional_given;
        });
    if (periods_with_faults(port.kernel.counts) < fewest_kernel_periods) {
        port.doubts.push_back(NetworkDoubt::FewKernelPeriods);
    } else if (!connected) {
        port.doubts.push_back(NetworkDoubt::NoLink);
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
        port.doubts.push_back(NetworkDoubt::ContradictsRecord);
    }
    if (port.skill && *port.skill <= 0) {
        port.doubts.push_back(NetworkDoubt::NoSkill);
    }
}

} // namespace

double periods_with_faults(std::span<const double> counts) {
    return static_cast<double>(
        std::count_if(counts.begin(), counts.end(), [](double count) { return count > 0; }));
}

double share_with_faults(std::span<const double> counts) {
    return periods_with_faults(counts) / static_cast<double>(counts.size());
}

void check_network(Portability& port, const History& data) {
    if (port.components.empty()) {
        port.doubts.push_back(NetworkDoubt::SingleComponent);
        port.diagnostics.push_back(
            warning_at("portability.kernel", "single-component",
                       fmt::format("The portability network needs a component besides {}.",
                                   name_in_prose(port.kernel.name))));
        return;
    }
    score_network(port);

    if (const auto saturation = saturation_of(port)) {
        port.doubts.push_back(*saturation);
        Diagnostic problem =
            warning_at("portability", "periods-too-long",
                       fmt::format("The portability network's reading means little, because nearly "
                                   "every period of {} holds a fault.",
                                   format_duration(port.periods.length, data.unit)));
        offer_shorter_period(problem, port, data);
        port.diagnostics.push_back(std::move(problem));
        return;
    }

    doubt_the_evidence(port);
    const bool weak_evidence = !port.doubts.empty();
    doubt_the_answer(port);
    if (!port.doubts.empty()) {
        port.diagnostics.push_back(info_at(
            "portability", "network-unreliable",
            fmt::format(
                "The portability network's reading means little, because {} the faults in {}.",
                weak_evidence ? "too little links the other components to" : "it does not match",
                name_in_prose(port.kernel.name))));
    }
}

} // namespace rpat
