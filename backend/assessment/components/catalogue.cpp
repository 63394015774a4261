#include "assessment/components/catalogue.h"

#include "assessment/components/pace.h"
#include "core/text.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace rpat {
std::string component_key(std::string_view name) {
    return ascii_lower(trim(name));
}

bool same_component(std::string_view one, std::string_view other) {
    return component_key(one) == component_key(other);
}

std::string name_in_prose(std::string_view name) {
    const bool misleads = name.find_first_of("0123456789") == 0 ||
                          name.find(',') != std::string_view::npos || name == other_components;
    return misleads ? '"' + std::string(name) + '"' : std::string(name);
}

ComponentCatalogue::ComponentCatalogue(const History& data)
    : times_(&data.times.value()), column_(&data.attributes.component.value()) {
    const std::vector<std::string>& names = column_->levels;
    std::vector<std::size_t> faults(names.size());
    std::vector<std::size_t> recent(names.size());
    const double recent_after = recent_start(data.end);
    for (std::size_t i = 0; i < times_->size(); ++i) {
        faults[column_->codes[i]] += 1;
        recent[column_->codes[i]] += (*times_)[i] > recent_after ? 1 : 0;
    }

    std::vector<std::uint32_t> levels(names.size());
    std::iota(levels.begin(), levels.end(), 0U);
    std::erase_if(levels, [&](std::uint32_t level) { return faults[level] == 0; });
    std::sort(levels.begin(), levels.end(), [&](std::uint32_t a, std::uint32_t b) {
        return std::tie(faults[b], names[a]) < std::tie(faults[a], names[b]);
    });

    std::unordered_map<std::string, std::size_t> positions;
    for (const std::uint32_t level : levels) {
        Entry* entry = &unassigned_;
        if (std::string key = component_key(names[level]); !key.empty()) {
            const auto [position, is_new] = positions.emplace(std::move(key), entries_.size());
            if (is_new) {
                entries_.push_back({.name = std::string(trim(names[level]))});
            }
            entry = &entries_[position->second];
        }
        entry->faults += faults[level];
        entry->recent_faults += recent[level];
        entry->levels.push_back(level);
    }
    std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
        return std::tie(b.faults, a.name) < std::tie(a.faults, b.name);
    });
}

const ComponentCatalogue::Entry* ComponentCatalogue::find(std::string_view name) const {
    const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return same_component(entry.name, name);
    });
    return found == entries_.end() ? nullptr : &*found;
}

std::vector<double> ComponentCatalogue::times_of(const std::vector<const Entry*>& entries) const {
    std::vector<bool> wanted(column_->levels.size());
    for (const Entry* entry : entries) {
        for (const std::uint32_t level : entry->levels) {
            wanted[level] = true;
        }
    }
    std::vector<double> times;
    for (std::size_t i = 0; i < times_->size(); ++i) {
        if (wanted[column_->codes[i]]) {
            times.push_back((*times_)[i]);
        }
    }
    return times;
}

} // namespace rpat
