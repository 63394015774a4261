#pragma once

#include "assessment/components/catalogue.h"
#include "assessment/components/pace.h"
#include "assessment/components/periods.h"
#include "assessment/tamura_yamada/bayesian_network.h"
#include "core/cancellation.h"
#include "core/diagnostic.h"

namespace rpat {

/// The kernel, or one of the components around it.
struct PortPart {
    std::string name;
    std::size_t faults = 0;
    Pace pace;
    /// In each of the network's periods.
    std::vector<double> counts;
};

/// A component as a child of the kernel in the network.
struct PortComponent : PortPart {
    /// Where `evidence` comes from: "exponential", "delayed-s-shaped", "stochastic", or
    /// "constant" when no curve could be fitted.
    std::string model;
    bool poor_fit = false;
    /// b: for each period, the chance of a fault that the model gives.
    std::vector<double> evidence;
    Conditional conditional;
    bool conditional_given = false;
    /// In the data, its faults and the kernel's go together more than chance explains.
    bool linked = false;
};

/// Why the network's reading means little.
enum class NetworkDoubt {
    SingleComponent,
    /// Nearly every period holds a fault in the kernel.
    KernelSaturated,
    /// The same holds for each of the other components.
    ComponentsSaturated,
    FewKernelPeriods,
    /// No component's faults go together with the kernel's.
    NoLink,
    ContradictsRecord,
    NoSkill,
};

struct Portability {
    /// From the counts of the kernel and the components, not from the network.
    enum class Verdict { Settling, PartlySettling, NoSign, NotSettling, TooFew };

    Verdict verdict = Verdict::TooFew;
    /// Of all the parts together.
    Pace pace;
    PortPart kernel;
    std::vector<PortComponent> components;
    /// The settings name no components, so these are the largest.
    bool components_chosen = false;

    Periods periods;
    double prior = 0;
    bool prior_given = false;
    /// Of a kernel fault, after each period. Empty when the kernel is the only component.
    std::vector<double> probabilities;

    /// Over the recent periods: the network's mean, and the share that had a kernel fault.
    double recent_probability = 0;
    double recent_observed = 0;
    /// 1 - (the network's Brier score) / (that of the kernel's overall share of periods). Empty
    /// when every period or none had a kernel fault.
    std::optional<double> skill;
    /// Empty when the network's reading can be used.
    std::vector<NetworkDoubt> doubts;
    Diagnostics diagnostics;
};

/// The names in `settings` must have passed `check_component_names`. `modelling` gives the curve
/// and the method of the stochastic model, and `fitting_periods` what the curves are fitted to.
Portability assess_portability(const History& data, const ComponentCatalogue& catalogue,
                               const Periods& fitting_periods, const PortabilitySettings& settings,
                               const ComponentSettings& modelling,
                               const Cancellation& cancellation);

} // namespace rpat
