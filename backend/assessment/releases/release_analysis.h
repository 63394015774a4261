// What a history is: one test of one product, one release of many, or all of them at once.
#pragma once

#include "assessment/releases/comparison.h"
#include "assessment/releases/prior.h"

namespace rpat {

/// Why a history is no single test, so that no date can come from its trend.
enum class Continuous { SeveralReleases, Years };

struct CurrentRelease {
    /// Into ReleaseAnalysis::list.
    std::size_t index = 0;
    History history;
    ReleasePrior prior;
};

struct ReleaseAnalysis {
    /// Oldest first. Empty if the data names no releases.
    std::vector<ListedRelease> list;
    /// Reports against none of them.
    std::size_t unassigned = 0;
    std::optional<std::size_t> newest;
    /// Of the current release, or else of the newest.
    std::optional<ReleaseComparison> comparison;

    std::optional<CurrentRelease> current;
    /// Never with a current release, or with a stated start.
    std::optional<Continuous> continuous;
};

ReleaseAnalysis analyze_releases(const History& tracker, bool start_is_set);

} // namespace rpat
