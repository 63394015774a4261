// Which component carries the risk, and is the port settling? After Tamura and Yamada,
// "Reliability Analysis Methods for an Embedded Open Source Software" (2010).
#pragma once

#include "assessment/components/component_growth.h"
#include "assessment/tamura_yamada/portability.h"
#include "assessment/tamura_yamada/stochastic_assessment.h"
#include "assessment/tamura_yamada/weights.h"

namespace rpat {

/// Where the recent faults are, among all components, folded or not.
struct ComponentRisk {
    struct Contender {
        std::string name;
        double faults = 0;
    };

    /// False when recent faults are too few to rank by, and the whole history is used.
    bool recent = true;
    /// The faults of that window, in any component or none.
    double faults = 0;
    /// The component with most, and then those too close behind to be told from it.
    std::vector<Contender> leaders;
};

/// The answer to [components].
struct ComponentBreakdown {
    Periods periods;
    /// Largest first, and "other" last.
    std::vector<ComponentGrowth> components;
    Folding folding;
    /// Every report that names a component names the same one.
    bool single = false;
    ComponentRisk risk;
    ComponentWeights weights;
    StochasticAssessment stochastic;
};

/// A part is empty if it was not asked for, or if `diagnostics` holds an error that stopped it.
struct ComponentAnalysis {
    std::optional<ComponentBreakdown> breakdown;
    std::optional<Portability> portability;
    /// Of every interval and band.
    double level = 0.9;
    Diagnostics diagnostics;
};

ComponentAnalysis analyze_components(const History& data,
                                     const std::optional<ComponentSettings>& components,
                                     const std::optional<PortabilitySettings>& portability,
                                     const ForecastSettings& forecast,
                                     const Cancellation& cancellation);

} // namespace rpat
