#pragma once

#include "data/text/release_name.h"

#include <cstdint>
#include <unordered_map>

namespace rpat::data {

/// The releases that the reports and the settings name, each once, in the order of their adding.
class ReleaseList {
public:
    struct Entry {
        ReleaseName name;
        /// The instant that `releases.dates` gives.
        std::optional<double> date;
        /// When each report that names it was opened, ascending.
        std::vector<double> mentions;
    };

    explicit ReleaseList(ReleaseSettings::Group group) : group_(group) {}

    /// The index of the release that `version` counts for, which is added if it is new.
    std::uint32_t add(const ReleaseName& version);

    /// The release that a setting means. "1.2" finds "Alloy 1.2" if no other series has a 1.2.
    [[nodiscard]] std::optional<std::uint32_t> find(const ReleaseName& version) const;

    /// `version` with its series, if it would plainly come next after all of that series.
    [[nodiscard]] std::optional<ReleaseName> as_next(const ReleaseName& version) const;

    /// Whether the numbers alone put every release in order.
    [[nodiscard]] bool is_one_series() const;

    /// Indices, oldest first. Numbers order a series, and dates interleave the series.
    [[nodiscard]] std::vector<std::uint32_t> oldest_first() const;

    std::vector<Entry> entries;

private:
    /// Each series by ascending number. A code name is a series of its own.
    [[nodiscard]] std::vector<std::vector<std::uint32_t>> by_series() const;

    ReleaseSettings::Group group_;
    std::unordered_map<std::string, std::uint32_t> index_;
};

} // namespace rpat::data
