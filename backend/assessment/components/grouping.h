#pragma once

#include "assessment/components/catalogue.h"
#include "core/settings.h"

namespace rpat {

/// A row of the analysis: one component, or "other".
struct ComponentGroup {
    std::string name;
    std::vector<double> times;
    /// From `components.weights`, or 0.
    double size = 0;
};

/// What went into "other".
struct Folding {
    std::size_t components = 0;
    /// The largest of them.
    std::vector<std::string> names;
    /// Reports that name no component.
    std::size_t unassigned_faults = 0;
    /// Those reports included. When there are any, "other" is the last group.
    std::size_t faults = 0;
};

struct Grouping {
    std::vector<ComponentGroup> groups;
    Folding folding;
};

/// Keeps the largest components, any with a fixed alpha, and the one with most recent faults. With
/// sizes, a component that has none is never kept.
Grouping group_components(const ComponentCatalogue& catalogue, const ComponentSettings& settings);

} // namespace rpat
