// The one test for a change of rate, and the searches that use it.
#pragma once

#include "core/history.h"

namespace rpat {

/// What the rate may do without that counting as a change.
enum class Baseline { Level, Exponential, Curved };

struct RateChange {
    double time = 0;
    /// Failures per unit of time, shortly before and shortly after.
    double rate_before = 0;
    double rate_after = 0;
    /// About the size of a standard normal variate, where nothing has changed.
    double significance = 0;

    [[nodiscard]] bool rose() const {
        return rate_after > rate_before;
    }
};

/// Compares two quasi-Poisson regressions: the baseline throughout, and one that breaks off as
/// the period `first_after` begins.
RateChange test_rate_change(const PeriodCounts& periods, std::size_t first_after,
                            Baseline baseline);

/// A lasting change, such as a new release brings, after which the analysis might start.
struct RegimeChange : RateChange {
    /// What came before is a single heap of reports, at the very start.
    bool follows_heap = false;
};

/// The clearest one that bursts and a smooth trend do not explain.
std::optional<RegimeChange> find_regime_change(const History& data);

/// Failures that ceased at once, where growth would have thinned them out, or that surged in the
/// last few percent of the history. A verdict depends most on that stretch.
std::optional<RateChange> find_late_change(const History& data);

} // namespace rpat
