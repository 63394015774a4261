// Checks made on the counts themselves. The plain readings rest on these, so that they hold
// whether or not a model fits.
#pragma once

#include "core/history.h"

#include <functional>

namespace rpat {

/// "Recent" is the last fifth of a history that runs to `end`.
inline double recent_start(double end) {
    return 0.8 * end;
}

/// Whether faults have come faster or slower of late.
struct Pace {
    enum class Verdict { Down, Unclear, Up, TooFew };

    Verdict verdict = Verdict::TooFew;
    /// In the last fifth of the history, and in the fifth before it.
    double recent_faults = 0;
    double previous_faults = 0;
    /// The mean over the first four fifths.
    double earlier_faults = 0;
};

Pace assess_pace(const std::vector<double>& times, double end);

/// How well a fitted running total follows the observed one.
struct Agreement {
    /// At the worst period end, as a share of all the faults.
    double largest_gap = 0;
    double recent_observed = 0;
    double recent_expected = 0;
    /// Each is set only by a miss that is both large and more than chance explains.
    bool strays = false;
    bool misses_recent = false;

    [[nodiscard]] bool poor() const {
        return strays || misses_recent;
    }
};

Agreement check_agreement(const std::vector<double>& times, const std::vector<double>& period_ends,
                          const std::function<double(double)>& expected_by);

} // namespace rpat
