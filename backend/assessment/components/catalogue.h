#pragma once

#include "core/history.h"

#include <string_view>

namespace rpat {

/// The components that the reports name. Spellings that differ only in letter case are one.
class ComponentCatalogue {
public:
    struct Entry {
        /// The commonest spelling.
        std::string name;
        std::size_t faults = 0;
        std::size_t recent_faults = 0;
        std::vector<std::uint32_t> levels;
    };

    /// `data` must have times and a component column, and outlive the catalogue.
    explicit ComponentCatalogue(const History& data);

    /// Those with most faults first.
    [[nodiscard]] const std::vector<Entry>& entries() const {
        return entries_;
    }

    /// Reports whose component is blank.
    [[nodiscard]] const Entry& unassigned() const {
        return unassigned_;
    }

    [[nodiscard]] const Entry* find(std::string_view name) const;

    /// When the faults of these components were reported, ascending.
    [[nodiscard]] std::vector<double> times_of(const std::vector<const Entry*>& entries) const;

private:
    const std::vector<double>* times_;
    const Attribute* column_;
    std::vector<Entry> entries_;
    Entry unassigned_;
};

/// The name under which small components are taken together.
inline constexpr std::string_view other_components = "other";

/// Equal for all spellings of one component.
std::string component_key(std::string_view name);
bool same_component(std::string_view one, std::string_view other);

/// `name`, in quotes if a sentence would otherwise take it for a number or a plain word.
std::string name_in_prose(std::string_view name);

} // namespace rpat
