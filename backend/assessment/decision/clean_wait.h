#pragma once

#include "assessment/decision/decision.h"
#include "assessment/forecast/forecast.h"

namespace rpat {

/// The further testing without a failure that would meet a target. Infinite if not in sight.
struct CleanWait {
    double wait = 0;
    /// The same, if one more failure came first.
    double after_failure = 0;
    /// Whether a shorter silence would be taken for a pause in testing. A rate that falls by
    /// degrees may then meet the target sooner.
    bool looks_like_pause = false;
};

/// Whether all that the target still lacks is its MTBF or its reliability.
bool lacks_only_time(const TargetOutlook& outlook);

/// Exact while there are too few failures for a forecast. Otherwise the verdict is made afresh on
/// longer histories, and the wait is one that passes, within a tenth of the shortest.
CleanWait clean_wait(const History& data, ForecastOptions options, const TargetSettings& target);

} // namespace rpat
