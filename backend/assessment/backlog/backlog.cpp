#include "assessment/backlog/backlog.h"

#include "assessment/forecast/detail.h"
#include "assessment/forecast/lattice.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

using backlog::Stay;
using backlog::Stays;

Stays stays_at(const History& tracker, double today) {
    const Calendar& calendar = tracker.calendar.value();
    const double midnight =
        -std::fmod(calendar.origin, seconds_per_day) / calendar.seconds_per_unit;
    return backlog::stays_known_at(*tracker.queue, today, in_days(tracker, 1), midnight);
}

std::optional<NoBacklogForecast> lack_in_queue(const Queue& queue, const Stays& stays) {
    const auto is_open = [](const Stay& stay) { return !stay.closed; };
    const auto is_closed = [](const QueuedReport& report) {
        return report.state == QueuedReport::State::Closed ||
               report.state == QueuedReport::State::ClosedUndated;
    };
    if (std::none_of(stays.all.begin(), stays.all.end(), is_open)) {
        return NoBacklogForecast::OnlyClosed;
    }
    if (std::none_of(queue.reports.begin(), queue.reports.end(), is_closed)) {
        return NoBacklogForecast::OnlyOpen;
    }
    if (!queue.has_close_dates) {
        return NoBacklogForecast::StatusOnly;
    }
    const auto shows_pace = [](const Stay& stay) { return stay.closed && !stay.in_bulk; };
    return std::none_of(stays.all.begin(), stays.all.end(), shows_pace)
               ? std::optional(NoBacklogForecast::NoPace)
               : std::nullopt;
}

/// The new reports that pass the filter. Where those are too few to forecast, they are a share of
/// all new reports, which is known only roughly.
std::optional<SamplePaths> arrival_paths(const Queue& queue, const History& known,
                                         std::optional<double> reach,
                                         const BacklogOptions& options) {
    std::vector<double> times;
    for (const QueuedReport& report : queue.reports) {
        if (report.counts && report.opened >= 0 && report.opened <= known.end) {
            times.push_back(report.opened);
        }
    }
    const auto counted = static_cast<double>(times.size());
    const bool too_few = times.size() < fewest_forecast_failures;

    ForecastOptions forecasting{.models = slice_models(),
                                .horizons_only = reach.has_value(),
                                .cancellation = options.cancellation};
    forecasting.settings.horizons = {reach.value_or(0)};
    Forecast forecast =
        make_forecast(too_few ? known : history_of(known, std::move(times)), forecasting);
    if (forecast.missing) {
        return std::nullopt;
    }
    if (too_few) {
        const double shape = counted + 0.5;
        const std::vector<double> normals = forecasting::Lattice::after_forecast(2).normals();
        for (std::vector<double>& expected : forecast.paths.expected) {
            for (std::size_t path = 0; path < expected.size(); ++path) {
                expected[path] *= shape / forecast.paths.found *
                                  forecasting::unit_gamma(1 / shape, normals[path]);
            }
        }
    }
    return std::move(forecast.paths);
}

std::optional<BacklogFlaw> flaw_in(const Backlog& backlog, bool all_reviewed) {
    if (backlog.census.unknown_status > 0) {
        return BacklogFlaw::UnknownStatus;
    }
    if (backlog.census.closed_before_opened > 0) {
        return BacklogFlaw::ClosedBeforeOpened;
    }
    if (backlog.missing == NoBacklogForecast::OnlyClosed && !all_reviewed) {
        return BacklogFlaw::OnlyClosed;
    }
    return backlog.missing == NoBacklogForecast::OnlyOpen ? std::optional(BacklogFlaw::OnlyOpen)
                                                          : std::nullopt;
}

void add_outlook(Backlog& backlog, const History& tracker, const BacklogOptions& options) {
    const BacklogPaths& paths = backlog.paths.value();
    const double furthest = forecasting::choices::planning_horizon * observed_time(tracker);
    double longest = std::min(1.1 * options.deadline.value_or(0), furthest);
    for (const double horizon : horizons_for(tracker, options.forecast)) {
        longest = std::max(longest, horizon);
        backlog.horizons.push_back(backlog_within(backlog, horizon));
    }
    backlog.fan = fan_until(longest, [&](double wait) {
        return forecasting::count_quantiles(paths.open_after(wait), backlog.level);
    });

    backlog.waits = {0};
    while (backlog.waits.back() < furthest) {
        const double step = std::max(0.5 / backlog.days_per_unit, 0.25 * backlog.waits.back());
        backlog.waits.push_back(std::min(backlog.waits.back() + step, furthest));
    }
    std::vector<double> chances;
    chances.reserve(backlog.waits.size());
    for (const double wait : backlog.waits) {
        chances.push_back(paths.chance_cleared(wait));
    }
    backlog.cleared = forecasting::waits_from_chances(backlog.waits, chances, backlog.level);
}

} // namespace

Backlog assess_backlog(const History& tracker, const BacklogOptions& options) {
    const Queue& queue = *tracker.queue;
    const Stays stays = stays_at(tracker, queue.now);
    Backlog backlog{.level = options.forecast.level,
                    .pace = options.backlog.pace,
                    .today = queue.now,
                    .lead = queue.now - tracker.end,
                    .days_per_unit = in_days(tracker, 1),
                    .census = backlog::take_census(queue, stays, tracker.end * in_days(tracker, 1)),
                    .bulk_closes = stays.bulk_closes,
                    .missing = lack_in_queue(queue, stays)};

    const double reviewed = options.backlog.reviewed ? time_at(*options.backlog.reviewed, tracker) *
                                                           backlog.days_per_unit
                                                     : -std::numeric_limits<double>::infinity();
    for (const backlog::BulkClose& close : stays.bulk_closes) {
        if (close.day >= std::max(reviewed, stays.today - backlog::choices::bulk_doubt_time)) {
            backlog.doubted_closes.push_back(close);
        }
    }
    backlog.flaw = flaw_in(backlog, reviewed > stays.today - 0.5);
    if (backlog.missing) {
        return backlog;
    }

    if (auto arrivals = arrival_paths(queue, tracker, std::nullopt, options)) {
        backlog.paths.emplace(stays, std::move(*arrivals), backlog.days_per_unit, backlog.pace,
                              options.tuning);
        add_outlook(backlog, tracker, options);
    } else {
        backlog.missing = NoBacklogForecast::TooFewReports;
    }
    return backlog;
}

TrackRecord backtest_backlog(const History& tracker, const BacklogOptions& options) {
    const Queue& queue = *tracker.queue;
    const auto forecast = [&](const History& known, double horizon) -> std::optional<Quantiles> {
        const Stays stays = stays_at(tracker, known.end);
        auto arrivals = lack_in_queue(queue, stays) ? std::nullopt
                                                    : arrival_paths(queue, known, horizon, options);
        if (!arrivals) {
            return std::nullopt;
        }
        const BacklogPaths paths(stays, std::move(*arrivals), in_days(tracker, 1), 1,
                                 options.tuning);
        return forecasting::count_quantiles(paths.open_after(horizon), options.forecast.level);
    };
    const auto outcome = [&queue](double, double until) {
        return static_cast<double>(
            std::count_if(queue.reports.begin(), queue.reports.end(), [until](const auto& report) {
                return report.counts && backlog::is_open_at(report, until);
            }));
    };
    return backtest(tracker, {forecast, outcome}, options.forecast.level);
}

BacklogHorizon backlog_within(const Backlog& backlog, double horizon) {
    const BacklogPaths& paths = backlog.paths.value();
    return {horizon, forecasting::count_quantiles(paths.closed_within(horizon), backlog.level),
            forecasting::count_quantiles(paths.open_after(horizon), backlog.level)};
}

std::vector<Straggler> stragglers_of(const Backlog& backlog, double wait, std::size_t most) {
    const BacklogPaths& paths = backlog.paths.value();
    std::vector<std::pair<double, Straggler>> by_hazard;
    by_hazard.reserve(backlog.census.open_reports.size());
    for (const QueuedReport* report : backlog.census.open_reports) {
        const double age = (backlog.today - report->opened) * backlog.days_per_unit;
        // As a float, so that rounding does not reorder reports that face one hazard.
        by_hazard.emplace_back(static_cast<float>(paths.hazard_within(age, wait)),
                               Straggler{report, age});
    }
    std::stable_sort(by_hazard.begin(), by_hazard.end(),
                     [](const auto& one, const auto& other) { return one.first < other.first; });

    std::vector<Straggler> stragglers;
    for (std::size_t i = 0; i < std::min(most, by_hazard.size()); ++i) {
        Straggler& straggler = stragglers.emplace_back(by_hazard[i].second);
        straggler.chance_closed = paths.chance_closed(straggler.age, wait);
    }
    return stragglers;
}

} // namespace rpat
