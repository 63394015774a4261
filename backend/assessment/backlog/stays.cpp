#include "assessment/backlog/stays.h"

#include "assessment/backlog/choices.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rpat::backlog {
namespace {

/// Marks the days on which far more old reports were closed than the team's work explains.
void mark_bulk_closes(Stays& stays, double midnight) {
    const auto day_of = [midnight](const Stay& stay) { return std::floor(stay.until - midnight); };
    std::map<double, double> old_closed_on;
    for (const Stay& stay : stays.all) {
        if (stay.closed && stay.until - stay.opened >= choices::youngest_in_bulk) {
            old_closed_on[day_of(stay)] += 1;
        }
    }

    // The added day keeps a migration that closed everything from being its own measure.
    std::vector<double> usual{1};
    for (const auto& [day, count] : old_closed_on) {
        usual.push_back(count);
    }
    std::sort(usual.begin(), usual.end());
    const double busy =
        usual[static_cast<std::size_t>(choices::busy_day * static_cast<double>(usual.size() - 1))];
    const double fewest = std::max(choices::fewest_in_bulk, choices::bulk_factor * busy);
    std::erase_if(old_closed_on, [fewest](const auto& day) { return day.second < fewest; });

    std::map<double, BulkClose> bulk;
    for (Stay& stay : stays.all) {
        stay.in_bulk = stay.closed && old_closed_on.contains(day_of(stay));
        if (stay.in_bulk) {
            BulkClose& close = bulk[day_of(stay)];
            close.day = midnight + day_of(stay);
            close.reports += 1;
            close.counted += stay.report->counts ? 1 : 0;
        }
    }
    for (const auto& [day, close] : bulk) {
        stays.bulk_closes.push_back(close);
    }
}

} // namespace

Stays stays_known_at(const Queue& queue, double today, double days_per_unit, double midnight) {
    using State = QueuedReport::State;
    Stays stays{.today = today * days_per_unit};
    stays.all.reserve(queue.reports.size());
    for (const QueuedReport& report : queue.reports) {
        if (report.opened <= today &&
            (report.state == State::Open || report.state == State::Closed)) {
            const bool closed = !is_open_at(report, today);
            stays.all.push_back({&report, report.opened * days_per_unit,
                                 closed ? report.closed * days_per_unit : stays.today, closed});
        }
    }
    mark_bulk_closes(stays, midnight * days_per_unit);
    return stays;
}

} // namespace rpat::backlog
