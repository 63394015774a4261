#include "assessment/tamura_yamada/portability.h"

#include "assessment/components/component_growth.h"
#include "assessment/components/name_checks.h"
#include "assessment/tamura_yamada/portability_checks.h"
#include "assessment/tamura_yamada/stochastic_assessment.h"
#include "core/parallel.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

using PortEntries = std::vector<const ComponentCatalogue::Entry*>;

/// The kernel and then the components: those listed, or else those with given probabilities and
/// the largest.
PortEntries port_entries(const ComponentCatalogue& catalogue, const PortabilitySettings& settings) {
    constexpr std::size_t default_components = 3;
    PortEntries entries{catalogue.find(settings.kernel)};
    for (const std::string& name : settings.components) {
        entries.push_back(catalogue.find(name));
    }
    if (!settings.components.empty()) {
        return entries;
    }
    for (const auto& conditional : settings.conditional) {
        entries.push_back(catalogue.find(conditional.first));
    }
    for (const auto& entry : catalogue.entries()) {
        if (entries.size() <= default_components &&
            std::find(entries.begin(), entries.end(), &entry) == entries.end()) {
            entries.push_back(&entry);
        }
    }
    return entries;
}

/// Greatest when half of the periods hold a fault, and 0 when all or none do.
double occupancy_variance(const std::vector<double>& times, const Periods& periods) {
    const double share = share_with_faults(count_in_periods(times, periods.ends).counts);
    return share * (1 - share);
}

/// Of the round lengths, the one at which it says most that a period held a fault.
Periods most_telling_periods(const History& data,
                             const std::vector<std::vector<double>>& part_times) {
    constexpr std::size_t most_periods = 2000;
    constexpr std::size_t fewest_periods = 20;
    Periods best = even_periods(data.end, data.end);
    double best_score = -1;
    for (const double length : round_period_lengths(data, most_periods)) {
        Periods periods = even_periods(data.end, length);
        double around = 0;
        for (std::size_t i = 1; i < part_times.size(); ++i) {
            around += occupancy_variance(part_times[i], periods);
        }
        const double score = occupancy_variance(part_times.front(), periods) * around;
        if (periods.ends.size() >= fewest_periods && score > best_score) {
            best_score = score;
            best = std::move(periods);
        }
    }
    return best;
}

Periods network_periods(const History& data, const std::vector<std::vector<double>>& part_times) {
    constexpr std::size_t most_periods = 10'000;
    Periods periods =
        data.counts ? periods_of(data, most_periods) : most_telling_periods(data, part_times);

    // A last period cut short holds fewer faults, which would read as a sudden improvement.
    const std::size_t count = periods.ends.size();
    if (count > 2 && periods.ends[count - 1] - periods.ends[count - 2] < 0.85 * periods.length) {
        periods.ends.pop_back();
    }
    return periods;
}

/// A component's fitted running total.
struct EvidenceCurve {
    std::string model;
    std::function<double(double)> expected_by;
};

std::optional<EvidenceCurve> nhpp_evidence(const std::vector<double>& times, const Periods& periods,
                                           const Cancellation& cancellation) {
    const ComponentGrowth growth = assess_growth("", times, periods, std::nullopt, cancellation);
    const Fit* fit = growth.chosen();
    if (fit == nullptr) {
        return std::nullopt;
    }
    return EvidenceCurve{fit->model->name,
                         [curve = fit->nhpp](double time) { return curve->mean_value(time); }};
}

/// The scale is always free: one component's v is too small for a median that stops at e v.
std::optional<EvidenceCurve> stochastic_evidence(const std::vector<double>& times,
                                                 const Periods& periods,
                                                 const ComponentSettings& modelling,
                                                 const Cancellation& cancellation) {
    if (times.size() < fewest_component_faults) {
        return std::nullopt;
    }
    const AnchoredPath anchor = anchor_path(times, periods, std::nullopt, 0);
    const StochasticOptions options{.method = modelling.method,
                                    .weights = {1},
                                    .free_scale = true,
                                    .cancellation = cancellation};
    const std::vector<StochasticFit> fits = fit_shapes(anchor.path, options, modelling.curve);
    if (fits.empty()) {
        return std::nullopt;
    }
    return EvidenceCurve{"stochastic", [anchor, model = fits.front().model](double time) {
                             return anchor.expected_by(model, time);
                         }};
}

EvidenceCurve constant_evidence(const std::vector<double>& times, double end) {
    const double rate = static_cast<double>(times.size()) / end;
    return {"constant", [rate](double time) { return rate * time; }};
}

/// b = 1 - exp(-expected faults). The paper takes the intensity itself, which can exceed 1.
std::vector<double> chances_of_a_fault(const EvidenceCurve& curve, const Periods& periods) {
    std::vector<double> chances;
    double before = 0;
    for (const double time : periods.ends) {
        const double expected = curve.expected_by(time);
        chances.push_back(-std::expm1(-std::max(0.0, expected - before)));
        before = expected;
    }
    return chances;
}

PortPart port_part(const std::string& name, const std::vector<double>& times, double end,
                   const Periods& periods) {
    return {.name = name,
            .faults = times.size(),
            .pace = assess_pace(times, end),
            .counts = count_in_periods(times, periods.ends).counts};
}

void link_to_kernel(PortComponent& component, const PortPart& kernel,
                    const PortabilitySettings& settings) {
    const Coincidence coincidence = count_coincidence(kernel.counts, component.counts);
    const Conditional* given = setting_for(settings.conditional, component.name);
    component.conditional_given = given != nullptr;
    component.conditional = given != nullptr ? *given : estimate_conditional(coincidence);
    component.linked = is_linked(coincidence);
}

std::vector<double> run_network(const Portability& port, const Cancellation& cancellation) {
    // At 0 or 1 the update stands still for ever, whatever the later evidence.
    constexpr double margin = 1e-4;
    std::vector<Conditional> conditionals;
    for (const PortComponent& component : port.components) {
        conditionals.push_back(component.conditional);
    }

    std::vector<double> probabilities;
    std::vector<double> evidence(conditionals.size());
    double probability = port.prior;
    for (std::size_t period = 0; period < port.periods.ends.size(); ++period) {
        cancellation.check();
        for (std::size_t i = 0; i < evidence.size(); ++i) {
            evidence[i] = port.components[i].evidence[period];
        }
        probability = update_kernel_probability(std::clamp(probability, margin, 1 - margin),
                                                conditionals, evidence);
        probabilities.push_back(probability);
    }
    return probabilities;
}

Portability::Verdict port_verdict(const Portability& port) {
    const auto rising = [](const PortPart& part) { return part.pace.verdict == Pace::Verdict::Up; };
    switch (port.pace.verdict) {
    case Pace::Verdict::Down:
        return rising(port.kernel) ||
                       std::any_of(port.components.begin(), port.components.end(), rising)
                   ? Portability::Verdict::PartlySettling
                   : Portability::Verdict::Settling;
    case Pace::Verdict::Unclear:
        return Portability::Verdict::NoSign;
    case Pace::Verdict::Up:
        return Portability::Verdict::NotSettling;
    case Pace::Verdict::TooFew:
        break;
    }
    return Portability::Verdict::TooFew;
}

} // namespace

Portability assess_portability(const History& data, const ComponentCatalogue& catalogue,
                               const Periods& fitting_periods, const PortabilitySettings& settings,
                               const ComponentSettings& modelling,
                               const Cancellation& cancellation) {
    const PortEntries entries = port_entries(catalogue, settings);
    std::vector<std::vector<double>> part_times;
    for (const auto* entry : entries) {
        part_times.push_back(catalogue.times_of({entry}));
    }

    Portability port{.pace = assess_pace(catalogue.times_of(entries), data.end),
                     .components_chosen = settings.components.empty(),
                     .periods = network_periods(data, part_times),
                     .prior_given = settings.prior.has_value()};
    port.kernel = port_part(entries.front()->name, part_times.front(), data.end, port.periods);
    const auto periods = static_cast<double>(port.periods.ends.size());
    port.prior = settings.prior.value_or(
        smoothed_frequency(periods_with_faults(port.kernel.counts), periods));

    port.components.resize(entries.size() - 1);
    parallel_for(port.components.size(), [&](std::size_t i) {
        const std::vector<double>& times = part_times[i + 1];
        const EvidenceCurve curve =
            (settings.stochastic
                 ? stochastic_evidence(times, fitting_periods, modelling, cancellation)
                 : nhpp_evidence(times, fitting_periods, cancellation))
                .value_or(constant_evidence(times, data.end));
        port.components[i] = {
            port_part(entries[i + 1]->name, times, data.end, port.periods), curve.model,
            check_agreement(times, fitting_periods.ends, curve.expected_by).poor(),
            chances_of_a_fault(curve, port.periods)};
        link_to_kernel(port.components[i], port.kernel, settings);
    });

    port.verdict = port_verdict(port);
    if (!port.components.empty()) {
        port.probabilities = run_network(port, cancellation);
    }
    check_network(port, data);
    return port;
}

} // namespace rpat
