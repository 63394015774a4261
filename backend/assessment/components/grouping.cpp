#include "assessment/components/grouping.h"

#include "assessment/components/name_checks.h"

#include <algorithm>

namespace rpat {
namespace {

using CatalogueEntries = std::vector<const ComponentCatalogue::Entry*>;

struct KeptAndFolded {
    CatalogueEntries kept;
    CatalogueEntries folded;
};

KeptAndFolded split_catalogue(const ComponentCatalogue& catalogue,
                              const ComponentSettings& settings) {
    const auto& entries = catalogue.entries();
    const auto& busiest =
        *std::max_element(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
            return a.recent_faults < b.recent_faults;
        });
    const bool by_size = settings.weights == ComponentSettings::Weights::Sizes;

    KeptAndFolded split;
    for (const auto& entry : entries) {
        const bool wanted = std::ssize(split.kept) < settings.max_components ||
                            &entry == &busiest ||
                            setting_for(settings.fixed_alpha, entry.name) != nullptr;
        const bool kept =
            wanted && (!by_size || setting_for(settings.sizes, entry.name) != nullptr);
        (kept ? split.kept : split.folded).push_back(&entry);
    }

    // The tracker's own "Other" joins ours, rather than share its name.
    const auto namesake =
        std::find(split.kept.begin(), split.kept.end(), catalogue.find(other_components));
    if (namesake != split.kept.end() &&
        (!split.folded.empty() || catalogue.unassigned().faults > 0)) {
        split.folded.insert(split.folded.begin(), *namesake);
        split.kept.erase(namesake);
    }
    return split;
}

/// The sizes that no kept component claims.
double unclaimed_size(const ComponentSettings& settings, const CatalogueEntries& kept) {
    double total = 0;
    for (const auto& size : settings.sizes) {
        const bool claimed = std::any_of(kept.begin(), kept.end(), [&](const auto* entry) {
            return same_component(entry->name, size.first);
        });
        total += claimed ? 0 : size.second;
    }
    return total;
}

} // namespace

Grouping group_components(const ComponentCatalogue& catalogue, const ComponentSettings& settings) {
    constexpr std::size_t most_named = 100;
    auto [kept, folded] = split_catalogue(catalogue, settings);

    Grouping grouping;
    for (const auto* entry : kept) {
        const double* size = setting_for(settings.sizes, entry->name);
        grouping.groups.push_back(
            {entry->name, catalogue.times_of({entry}), size == nullptr ? 0 : *size});
    }

    Folding& folding = grouping.folding;
    folding.components = folded.size();
    folding.unassigned_faults = catalogue.unassigned().faults;
    for (std::size_t i = 0; i < std::min(folded.size(), most_named); ++i) {
        folding.names.push_back(folded[i]->name);
    }

    folded.push_back(&catalogue.unassigned());
    std::vector<double> times = catalogue.times_of(folded);
    folding.faults = times.size();
    if (!times.empty()) {
        grouping.groups.push_back(
            {std::string(other_components), std::move(times), unclaimed_size(settings, kept)});
    }
    return grouping;
}

} // namespace rpat
