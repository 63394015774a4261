// One release against the ones before it, at the same age.
#pragma once

#include "assessment/releases/release_curves.h"

namespace rpat {

struct ListedRelease {
    std::string version;
    ReleaseCurve curve;
    /// Where its age counts from: its date if that has come, else its onset.
    std::optional<double> origin;
    bool dated = false;
    /// It was out before the data begins, so its first reports are missing.
    bool predates_data = false;
    /// Its reports by the age of the release that is compared, if it has been seen to that age.
    std::optional<double> at_same_age;
};

struct ReleaseComparison {
    /// Against how much the earlier releases differ among themselves, which one cannot show.
    enum class Verdict { More, Fewer, Usual, Unknown };

    /// Indices into the list. `peers` are the last few before `release`, newest first.
    std::size_t release = 0;
    std::vector<std::size_t> peers;
    double age = 0;

    Verdict verdict = Verdict::Unknown;
    /// The peers' median.
    double typical = 0;
    /// Where nine in ten releases like them would lie. Only with a verdict.
    double usual_low = 0;
    double usual_high = 0;
};

/// Oldest first, without `at_same_age`.
std::vector<ListedRelease> list_releases(const History& tracker);

/// The highest version that has begun, unless lower ones went on appearing long after it.
std::optional<std::size_t> newest_release(const std::vector<ListedRelease>& list,
                                          const History& tracker);

/// Fills in `at_same_age`. Empty if the release has no known age, or no earlier one was seen at it.
std::optional<ReleaseComparison> compare_release(std::vector<ListedRelease>& list,
                                                 std::size_t release, double now);

} // namespace rpat
