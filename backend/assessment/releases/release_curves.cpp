#include "assessment/releases/release_curves.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

Attributes attributes_of_release(const Attributes& all, std::uint32_t release,
                                 std::size_t skipped) {
    const std::vector<std::uint32_t>& releases = all.releases.value().codes;
    Attributes kept;
    for (const auto column : {&Attributes::component, &Attributes::severity, &Attributes::os,
                              &Attributes::reporter, &Attributes::assignee}) {
        if (const std::optional<Attribute>& whole = all.*column) {
            Attribute& part = (kept.*column).emplace(Attribute{.levels = whole->levels});
            for (std::size_t report = 0; report < releases.size(); ++report) {
                if (releases[report] == release) {
                    part.codes.push_back(whole->codes[report]);
                }
            }
            part.codes.erase(part.codes.begin(),
                             part.codes.begin() + static_cast<std::ptrdiff_t>(skipped));
        }
    }
    return kept;
}

double midnight_by(const History& data, double time) {
    if (!data.calendar) {
        return time;
    }
    return std::min(data.calendar->time_of(day_start(data.calendar->instant(time))), time);
}

/// The latest time from which a slice still holds the report at `time`.
double cut_before(const History& data, double time) {
    const double midnight = midnight_by(data, time);
    return midnight < time ? midnight : midnight_by(data, time - 1e-9 * data.end);
}

/// How many of the first reports come long before the rest, and before the release's date. Such a
/// report was most likely moved to the release later, and would pass for a long quiet start.
std::size_t count_lone_reports(const ReleaseCurve& curve, double date, const History& tracker) {
    constexpr double shortest_silence_days = 30;
    for (std::size_t count = onset_report - 1; count > 0 && tracker.calendar; --count) {
        if (count + onset_report > curve.size() || curve[count - 1] >= date) {
            continue;
        }
        const double silence = curve[count] - curve[count - 1];
        if (in_days(tracker, silence) > shortest_silence_days &&
            silence > 2 * (curve[count + onset_report - 1] - curve[count])) {
            return count;
        }
    }
    return 0;
}

} // namespace

std::vector<ReleaseCurve> release_curves(const History& tracker) {
    if (!tracker.attributes.releases || !tracker.times) {
        return {};
    }
    const Releases& releases = *tracker.attributes.releases;
    std::vector<ReleaseCurve> curves(releases.list.size());
    for (std::size_t report = 0; report < releases.codes.size(); ++report) {
        if (releases.codes[report] != Releases::none) {
            curves[releases.codes[report]].push_back((*tracker.times)[report]);
        }
    }
    return curves;
}

std::optional<double> onset_of(const ReleaseCurve& curve, double now) {
    if (curve.size() < onset_report || curve[onset_report - 1] > now) {
        return std::nullopt;
    }
    return curve[onset_report - 1];
}

History history_of_release(const History& tracker, std::uint32_t release) {
    ReleaseCurve curve = std::move(release_curves(tracker).at(release));
    const double date = tracker.attributes.releases->list[release].date.value_or(INFINITY);
    const std::size_t lone = count_lone_reports(curve, date, tracker);
    curve.erase(curve.begin(), curve.begin() + static_cast<std::ptrdiff_t>(lone));
    const double first = curve.empty() ? tracker.end : curve.front();
    const double cut = std::min(date, curve.empty() ? first : cut_before(tracker, first));

    History history = history_of(tracker, std::move(curve));
    if (cut > 0) {
        history = history_after(history, cut);
    }
    // Nobody is known to have been watching this release before its date or its first report.
    // Counts by the day need no such mark: their first period is that report's own.
    if (first < date && !history.times->empty()) {
        const double from = history.times->front();
        if (!history.counts || !history.calendar || in_days(history, from) >= 1) {
            history.observed_from = from;
        }
    }
    if (history.observed_until.value_or(0) < 0) {
        history.observed_until.reset();
    }
    history.before_start = lone;
    history.attributes = attributes_of_release(tracker.attributes, release, lone);
    return history;
}

} // namespace rpat
