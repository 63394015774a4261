#include "assessment/backlog/census.h"

#include "core/history.h"

#include <algorithm>
#include <cmath>

namespace rpat::backlog {
namespace {

void count_states(Census& census, const Queue& queue) {
    using State = QueuedReport::State;
    census.skipped = queue.skipped;
    census.all_reports = queue.reports.size();
    for (const QueuedReport& report : queue.reports) {
        const auto count_if_state = [&report](State state) {
            return report.counts && report.state == state ? 1U : 0U;
        };
        census.all_open += report.state == State::Open ? 1 : 0;
        census.closed += count_if_state(State::Closed);
        census.closed_undated += count_if_state(State::ClosedUndated);
        census.unknown_status += count_if_state(State::UnknownStatus);
        census.closed_before_opened += count_if_state(State::ClosedBeforeOpened);
    }
}

void count_open(Census& census, const Queue& queue, const Stays& stays) {
    for (const std::string& name : queue.severities) {
        census.severities.push_back({name});
    }
    census.severities.resize(std::max<std::size_t>(census.severities.size(), 1));
    for (const Stay& stay : stays.all) {
        if (!stay.closed && stay.report->counts) {
            const auto* older = std::upper_bound(census_ages.begin() + 1, census_ages.end(),
                                                 stays.today - stay.opened);
            Census::Severity& severity = census.severities[stay.report->severity];
            severity.open += 1;
            severity.by_age[older - census_ages.begin() - 1] += 1;
            census.open_reports.push_back(stay.report);
        }
    }
    std::erase_if(census.severities, [](const auto& severity) { return severity.open == 0; });
    std::stable_sort(census.severities.begin(), census.severities.end(),
                     [](const auto& one, const auto& other) { return one.open > other.open; });
}

void count_flow(Census& census, const Stays& stays, double end) {
    constexpr double missed_openings = 10;
    constexpr int points = 300;
    constexpr double longest_recent = 90;

    std::vector<double> openings;
    std::vector<double> closures;
    for (const Stay& stay : stays.all) {
        if (stay.report->counts) {
            openings.push_back(stay.opened);
            if (stay.closed) {
                closures.push_back(stay.until);
            }
        }
    }
    std::sort(closures.begin(), closures.end());
    const auto totals_at = [&](double time) {
        return Census::Point{time, reported_by(openings, time), reported_by(closures, time)};
    };
    census.totals.push_back(totals_at(0));
    for (const double time : even_ends(stays.today, points)) {
        census.totals.push_back(totals_at(time));
    }

    census.recent_days = std::min(longest_recent, std::ceil(stays.today / 4));
    const double lately = totals_at(end).opened - totals_at(end - census.recent_days).opened;
    census.openings_cease = lately * (stays.today - end) >= missed_openings * census.recent_days;

    const Census::Point last = totals_at(census.openings_cease ? end : stays.today);
    const Census::Point before = totals_at(last.time - census.recent_days);
    census.recently_opened = last.opened - before.opened;
    census.recently_closed = last.closed - before.closed;

    // A change is one that matters to a queue of this length, and is more than a report or two.
    const double change = census.recently_opened - census.recently_closed;
    if (std::abs(change) > std::max(2.0, std::sqrt(census.open()))) {
        census.direction = change > 0 ? Census::Direction::Growing : Census::Direction::Shrinking;
    }
}

} // namespace

Census take_census(const Queue& queue, const Stays& stays, double end) {
    Census census;
    count_states(census, queue);
    count_open(census, queue, stays);
    count_flow(census, stays, end);
    return census;
}

} // namespace rpat::backlog
