// A tracker's reports, release by release.
#pragma once

#include "core/history.h"

namespace rpat {

/// A release is under way from this report on. A lone early one is often a later edit.
inline constexpr std::size_t onset_report = 5;

/// The ascending times of one release's reports.
using ReleaseCurve = std::vector<double>;

/// In the order of Releases::list. Empty if `tracker` names no releases.
std::vector<ReleaseCurve> release_curves(const History& tracker);

/// When the release got under way, if it had by `now`.
std::optional<double> onset_of(const ReleaseCurve& curve, double now);

/// The reports against one release, with their attributes, from the day of its date or its first
/// report to the tracker's end. It has no length if neither has come. Lone reports long before the
/// rest only count as `before_start`.
History history_of_release(const History& tracker, std::uint32_t release);

} // namespace rpat
