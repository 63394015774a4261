#include "assessment/releases/comparison.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat {
namespace {

/// A release that is under way within weeks of the data's start was already out, and so were those
/// before it. Only a project's very first release truly begins there.
void mark_those_predating(std::vector<ListedRelease>& list, const History& tracker) {
    constexpr double opening_days = 30;
    const double opening = tracker.calendar ? opening_days / in_days(tracker, 1) : 0;
    bool already_out = false;
    for (std::size_t index = list.size(); index-- > 0;) {
        ListedRelease& release = list[index];
        const bool opens_data = !release.dated && release.origin && *release.origin < opening;
        already_out |= opens_data && (index > 0 || tracker.before_start > 0);
        release.predates_data = release.dated ? release.origin < -opening : already_out;
    }
}

/// Student's prediction interval for one more log count.
void judge_against(ReleaseComparison& comparison, double reports, std::vector<double> counts) {
    const auto peers = static_cast<double>(counts.size());
    std::sort(counts.begin(), counts.end());
    comparison.typical = (counts[(counts.size() - 1) / 2] + counts[counts.size() / 2]) / 2;
    if (counts.size() < 2) {
        return;
    }

    for (double& count : counts) {
        count = std::log1p(count);
    }
    const double mean = std::accumulate(counts.begin(), counts.end(), 0.0) / peers;
    double squares = 0;
    for (const double count : counts) {
        squares += (count - mean) * (count - mean);
    }
    // Releases that happen to agree still differ by as much as Poisson counts do.
    const double variance = std::max(squares / (peers - 1), std::exp(-mean));
    const double margin =
        quantile(boost::math::students_t(peers - 1), 0.95) * std::sqrt(variance * (1 + 1 / peers));

    comparison.usual_low = std::max(std::round(std::expm1(mean - margin)), 0.0);
    comparison.usual_high = std::round(std::expm1(mean + margin));
    comparison.verdict = ReleaseComparison::Verdict::Usual;
    if (reports > comparison.usual_high) {
        comparison.verdict = ReleaseComparison::Verdict::More;
    } else if (reports < comparison.usual_low) {
        comparison.verdict = ReleaseComparison::Verdict::Fewer;
    }
}

} // namespace

std::vector<ListedRelease> list_releases(const History& tracker) {
    std::vector<ListedRelease> list;
    for (ReleaseCurve& curve : release_curves(tracker)) {
        const auto& [version, date] = tracker.attributes.releases->list[list.size()];
        const bool dated = date && *date < tracker.end;
        const std::optional<double> origin = dated ? date : onset_of(curve, tracker.end);
        list.push_back({version, std::move(curve), origin, dated});
    }
    mark_those_predating(list, tracker);
    return list;
}

std::optional<std::size_t> newest_release(const std::vector<ListedRelease>& list,
                                          const History& tracker) {
    constexpr double long_after_days = 365;
    std::optional<double> latest;
    for (const ListedRelease& release : list) {
        latest = std::max(latest, release.predates_data ? std::nullopt : release.origin);
    }
    for (std::size_t index = list.size(); index-- > 0;) {
        const std::optional<double>& origin = list[index].origin;
        if (origin && (!tracker.calendar || !latest ||
                       in_days(tracker, *latest - *origin) < long_after_days)) {
            return index;
        }
    }
    return std::nullopt;
}

std::optional<ReleaseComparison> compare_release(std::vector<ListedRelease>& list,
                                                 std::size_t release, double now) {
    // A project of long ago is another project.
    constexpr std::size_t most_peers = 6;
    const std::optional<double> origin = list[release].origin;
    if (!origin || list[release].predates_data) {
        return std::nullopt;
    }

    ReleaseComparison comparison{.release = release, .age = now - *origin};
    std::vector<double> counts;
    for (std::size_t index = list.size(); index-- > 0;) {
        ListedRelease& other = list[index];
        if (!other.origin || other.predates_data || *other.origin > *origin) {
            continue;
        }
        other.at_same_age = reported_by(other.curve, now - (*origin - *other.origin));
        if (index < release && counts.size() < most_peers) {
            comparison.peers.push_back(index);
            counts.push_back(*other.at_same_age);
        }
    }
    if (counts.empty()) {
        return std::nullopt;
    }
    judge_against(comparison, list[release].at_same_age.value(), std::move(counts));
    return comparison;
}

} // namespace rpat
