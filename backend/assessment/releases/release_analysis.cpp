#include "assessment/releases/release_analysis.h"

#include "assessment/trend.h"

#include <algorithm>

namespace rpat {
namespace {

/// A large tracker passes the Laplace test on the slightest decline, so the size of it counts too.
bool has_clear_growth(const History& data) {
    constexpr double last_share = 0.25;
    constexpr double most_of_average_rate = 0.5;
    const double all = failures_by(data, data.end);
    const double cut = nearest_cut(data, (1 - last_share) * data.end);
    return all - failures_by(data, cut) <= most_of_average_rate * all * (1 - cut / data.end) &&
           assess_trend(data).verdict == Trend::Verdict::Growth;
}

/// A campaign may name its builds, but it has few of them or they come within a few months.
bool spans_releases(const std::vector<ListedRelease>& list, const History& tracker) {
    constexpr double fewest_days_apart = 180;
    constexpr double about_a_year = 400;
    std::vector<double> origins;
    for (const ListedRelease& release : list) {
        if (release.origin && !release.curve.empty()) {
            origins.push_back(std::max(*release.origin, 0.0));
        }
    }
    if (origins.size() < 2) {
        return false;
    }
    const auto [first, last] = std::minmax_element(origins.begin(), origins.end());
    return in_days(tracker, tracker.end) > about_a_year ||
           (origins.size() > 2 && in_days(tracker, *last - *first) >= fewest_days_apart);
}

std::optional<Continuous> find_continuous(const std::vector<ListedRelease>& list,
                                          const History& tracker) {
    constexpr double fewest_days = 550;
    if (!tracker.calendar) {
        return std::nullopt;
    }
    if (spans_releases(list, tracker)) {
        return Continuous::SeveralReleases;
    }
    if (in_days(tracker, tracker.end) >= fewest_days && !has_clear_growth(tracker)) {
        return Continuous::Years;
    }
    return std::nullopt;
}

} // namespace

ReleaseAnalysis analyze_releases(const History& tracker, bool start_is_set) {
    ReleaseAnalysis analysis{.list = list_releases(tracker)};
    if (!analysis.list.empty()) {
        const Releases& releases = tracker.attributes.releases.value();
        analysis.unassigned = static_cast<std::size_t>(
            std::count(releases.codes.begin(), releases.codes.end(), Releases::none));
        analysis.newest = newest_release(analysis.list, tracker);

        std::optional<std::size_t> compared = analysis.newest;
        if (const std::optional<std::uint32_t> current = releases.current) {
            analysis.current = {*current, history_of_release(tracker, *current),
                                release_prior(tracker, *current)};
            compared = *current;
        }
        if (compared) {
            analysis.comparison = compare_release(analysis.list, *compared, tracker.end);
        }
    }
    if (!analysis.current && !start_is_set) {
        analysis.continuous = find_continuous(analysis.list, tracker);
    }
    return analysis;
}

} // namespace rpat
