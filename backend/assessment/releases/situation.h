#pragma once

#include "assessment/releases/rate_law.h"
#include "assessment/releases/release_curves.h"

namespace rpat::releases {

/// A tracker's releases, oldest first, in days since its start.
struct Timeline {
    std::vector<ReleaseCurve> curves;
    std::size_t current = 0;
    /// Of the current release.
    std::optional<double> date;
};

/// `tracker` is dated.
Timeline timeline_of(const History& tracker, std::size_t current);

/// Whether a release before the current one was under way by `now`.
bool has_precedent(const Timeline& timeline, double now);

/// Reads no report after `now`.
Situation situation_at(const Timeline& timeline, double now);

} // namespace rpat::releases
