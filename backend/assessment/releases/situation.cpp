#include "assessment/releases/situation.h"

#include <algorithm>
#include <cmath>

namespace rpat::releases {
namespace {

// The times, in days, over which reports are discounted.
constexpr double latest_days = 15;
constexpr double recent_days = 45;
constexpr double tracker_days = 180;

/// A release has had reports for about this long at its onset.
constexpr double days_before_onset = 15;
/// Keeps the log of a count of 0 finite.
constexpr double half_report = 0.5;
/// An earlier release counts this much less than the one after it.
constexpr double precedent_discount = 0.7;

double discounted_count(const ReleaseCurve& curve, double now, double days) {
    constexpr double forgotten = 12;
    double count = 0;
    for (auto time = std::lower_bound(curve.begin(), curve.end(), now - forgotten * days);
         time != curve.end() && *time <= now; ++time) {
        count += std::exp((*time - now) / days);
    }
    return count;
}

double log_rate_of(double discounted, double days, double watched) {
    return std::log((discounted + half_report) / (-days * std::expm1(-watched / days)));
}

double own_log_rate(const ReleaseCurve& curve, double now, double days, double age) {
    return log_rate_of(discounted_count(curve, now, days), days, age + days_before_onset);
}

/// Too few reports for an onset may mean that a release has not begun, but not once it has been
/// out for a week, or has been overtaken.
std::optional<double> origin_of_current(const Timeline& timeline, double now) {
    constexpr double youngest_learnt = 7;
    const ReleaseCurve& own = timeline.curves[timeline.current];
    if (const std::optional<double> onset = onset_of(own, now)) {
        return onset;
    }
    if (timeline.date) {
        return now - *timeline.date >= youngest_learnt
                   ? std::optional(std::max(*timeline.date, 0.0))
                   : std::nullopt;
    }
    for (std::size_t newer = timeline.current + 1; newer < timeline.curves.size(); ++newer) {
        if (!own.empty() && onset_of(timeline.curves[newer], now) > own.front()) {
            return own.front();
        }
    }
    return std::nullopt;
}

/// An earlier release, at the current one's age.
struct Precedent {
    const ReleaseCurve* curve = nullptr;
    double time = 0;
};

/// Newest first. Without an age, each is taken just before its onset.
std::vector<Precedent> precedents_at(const Timeline& timeline, double now,
                                     std::optional<double> age) {
    std::vector<Precedent> precedents;
    for (std::size_t index = timeline.current; index-- > 0;) {
        const ReleaseCurve& curve = timeline.curves[index];
        if (const std::optional<double> onset = onset_of(curve, now)) {
            precedents.push_back({&curve, age ? *onset + *age : std::floor(*onset)});
        }
    }
    return precedents;
}

double log_rate_between(const ReleaseCurve& curve, double from, double until) {
    const double count = reported_by(curve, until) - reported_by(curve, from);
    return std::log((count + half_report) / (until - from));
}

/// Adds what the precedents got in their next half year, as far as that has been seen.
void add_precedent_predictors(Situation& situation, const std::vector<Precedent>& precedents,
                              double now) {
    constexpr double followed_days = 180;
    // The release's own rate counts as this much of a precedent.
    constexpr double own_weight = 0.5;

    double followed = 0;
    double excess = 0;
    double discount = 1;
    for (const auto& [curve, time] : precedents) {
        const double days = std::min(now - time, followed_days);
        if (days >= window_ends.front()) {
            const double weight = discount * days / followed_days;
            followed += weight;
            excess += weight * (log_rate_between(*curve, time, time + days) - situation.offset);
            discount *= precedent_discount;
        }
    }
    situation.predictors[PrecedentRate] = excess / (followed + own_weight);
    situation.predictors[FewPrecedents] = 1 / (1 + followed);
}

struct WindowRates {
    /// The effective number of releases, given their weights.
    double releases = 0;
    double mean = 0;
    double variance = 0;
};

/// The log rates of the precedents that have been seen through at least half the window.
WindowRates rates_in_window(const std::vector<Precedent>& precedents, double now,
                            std::size_t window) {
    double weight = 1;
    double weights = 0;
    double squared_weights = 0;
    double sum = 0;
    double squares = 0;
    for (const auto& [curve, time] : precedents) {
        if (time + window_middle(window) > now) {
            continue;
        }
        const double from = time + window_start(window);
        const double until = std::min(time + window_ends.at(window), now);
        const double rate = log_rate_between(*curve, from, until);
        weights += weight;
        squared_weights += weight * weight;
        sum += weight * rate;
        squares += weight * rate * rate;
        weight *= precedent_discount;
    }
    if (weights == 0) {
        return {};
    }
    const double mean = sum / weights;
    return {weights * weights / squared_weights, mean,
            std::max(squares / weights - mean * mean, 0.0)};
}

void add_ladder(Situation& situation, const std::vector<Precedent>& precedents, double now) {
    // Later windows hold too few reports to show agreement.
    constexpr std::size_t compared_windows = 3;
    // The variance starts at 1, with this many degrees of freedom.
    constexpr double prior_freedom = 0.3;

    double squares = prior_freedom;
    double freedom = prior_freedom;
    double releases = 1;
    for (std::size_t window = 0; window < window_ends.size(); ++window) {
        const WindowRates rates = rates_in_window(precedents, now, window);
        if (rates.releases == 0) {
            break;
        }
        situation.ladder.push_back(rates.mean);
        releases = std::max(releases, rates.releases);
        if (window < compared_windows) {
            squares += rates.releases * rates.variance;
            freedom += rates.releases - 1;
        }
    }
    situation.log_ladder_variance = std::log(squares / freedom * (1 + 1 / releases));
}

/// Discounted reports, by how their release stands to the current one.
struct RecentReports {
    double own = 0;
    double older = 0;
    double newer = 0;
    double later = 0;
    double all_over_tracker_days = 0;
};

RecentReports recent_reports(const Timeline& timeline, double now, double origin) {
    RecentReports recent;
    for (std::size_t index = 0; index < timeline.curves.size(); ++index) {
        const ReleaseCurve& curve = timeline.curves[index];
        const double count = discounted_count(curve, now, recent_days);
        recent.all_over_tracker_days += discounted_count(curve, now, tracker_days);
        if (index == timeline.current) {
            recent.own = count;
        } else {
            (index < timeline.current ? recent.older : recent.newer) += count;
            recent.later += onset_of(curve, now) > origin ? count : 0;
        }
    }
    return recent;
}

} // namespace

Timeline timeline_of(const History& tracker, std::size_t current) {
    Timeline timeline{release_curves(tracker), current};
    for (ReleaseCurve& curve : timeline.curves) {
        for (double& time : curve) {
            time = in_days(tracker, time);
        }
    }
    if (const std::optional<double>& date = tracker.attributes.releases->list.at(current).date) {
        timeline.date = in_days(tracker, *date);
    }
    return timeline;
}

bool has_precedent(const Timeline& timeline, double now) {
    const auto first = timeline.curves.begin();
    return std::any_of(
        first, first + static_cast<std::ptrdiff_t>(timeline.current),
        [now](const ReleaseCurve& curve) { return onset_of(curve, now).has_value(); });
}

Situation situation_at(const Timeline& timeline, double now) {
    // Rates are compared with about one report a week, and ages with 100 days.
    constexpr double usual_log_rate = -2;
    constexpr double usual_age = 100;
    // The regression is not trusted beyond the values that it was learnt on.
    constexpr double largest_predictor = 3.5;

    const std::optional<double> origin = origin_of_current(timeline, now);
    const std::optional<double> age = origin ? std::optional(now - *origin) : std::nullopt;
    const RecentReports recent = recent_reports(timeline, now, origin.value_or(now));
    const double all = recent.own + recent.older + recent.newer + 1;
    const double tracker_rate = log_rate_of(recent.all_over_tracker_days, tracker_days, now);
    const ReleaseCurve& own = timeline.curves[timeline.current];
    const double rate = age ? own_log_rate(own, now, recent_days, *age) : tracker_rate;
    const std::vector<Precedent> precedents = precedents_at(timeline, now, age);

    Situation situation{
        .under_way = age.has_value(), .offset = rate, .scarcity = 1 / std::sqrt(recent.own + 1)};
    std::array<double, predictor_count>& predictors = situation.predictors;
    predictors[Intercept] = 1;
    predictors[RecentRate] = rate - usual_log_rate;
    predictors[NewerShare] = recent.newer / all;
    if (age) {
        const double life = *age + days_before_onset;
        predictors[LatestRate] = own_log_rate(own, now, latest_days, *age) - rate;
        predictors[AverageRate] = std::log((reported_by(own, now) + half_report) / life) - rate;
        predictors[TrackerRate] = tracker_rate - rate;
        predictors[Age] = std::log(life / usual_age);
        predictors[OlderShare] = recent.older / all;
        predictors[LaterShare] = recent.later / (recent.later + recent.own + 1);
        add_precedent_predictors(situation, precedents, now);
    } else {
        add_ladder(situation, precedents, now);
    }
    for (double& predictor : predictors) {
        predictor = std::clamp(predictor, -largest_predictor, largest_predictor);
    }
    return situation;
}

} // namespace rpat::releases
