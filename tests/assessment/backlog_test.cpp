#include "assessment/backlog/backlog.h"
#include "core/random.h"

#include <catch2/catch.hpp>

#include <cmath>

namespace rpat {
namespace {

/// Simulated: `per_day` reports a day for 1,000 days, each closed after `stay()`.
History simulated_queue(double per_day, const std::function<double()>& stay) {
    auto queue = std::make_shared<Queue>(Queue{.now = 1000});
    History tracker{.times = std::vector<double>(), .end = 1000, .calendar = Calendar{}};
    for (int report = 0; report < 1000 * per_day; ++report) {
        const double opened = (report + 0.5) / per_day;
        const double closed = opened + stay();
        tracker.times->push_back(opened);
        queue->reports.push_back(
            {opened, closed,
             closed <= 1000 ? QueuedReport::State::Closed : QueuedReport::State::Open});
    }
    tracker.queue = std::move(queue);
    return tracker;
}

backlog::ClosingHazard hazard_of(const Queue& queue) {
    return fit_closing_hazard(backlog::stays_known_at(queue, queue.now, 1, 0), {});
}

} // namespace

TEST_CASE("the closing hazard follows the true one, with open reports censored") {
    Random random(1);
    // A Lomax stay, whose hazard is 1 / (10 + age).
    const History tracker = simulated_queue(30, [&] { return 10 / random.uniform() - 10; });
    const backlog::ClosingHazard hazard = hazard_of(*tracker.queue);

    CHECK(hazard.between(0, 30) == Approx(std::log(4)).epsilon(0.05));
    CHECK(hazard.between(120, 480) == Approx(std::log(490.0 / 130)).epsilon(0.15));
}

TEST_CASE("a steady queue is forecast by its closed forms") {
    Random random(2);
    const History tracker = simulated_queue(10, [&] { return 50 * random.exponential(); });
    const double pace = GENERATE(1.0, 2.0);
    const Backlog backlog =
        assess_backlog(tracker, {.backlog = {.pace = pace}, .forecast = {{40}}});

    const double staying = std::exp(-pace * 40 / 50);
    const double open = backlog.census.open();
    CHECK(backlog.horizons.at(0).closed.median == Approx(open * (1 - staying)).epsilon(0.05));
    CHECK(backlog.horizons[0].open.median ==
          Approx(open * staying + 10 * 50 / pace * (1 - staying)).epsilon(0.05));
}

TEST_CASE("a bulk close leaves the hazard as it was") {
    Random random(3);
    const History tracker = simulated_queue(3, [&] { return 10 / random.uniform() - 10; });
    Queue swept = *tracker.queue;
    for (QueuedReport& report : swept.reports) {
        if (report.state == QueuedReport::State::Open && report.opened < 900) {
            report.state = QueuedReport::State::Closed;
            report.closed = 999.5;
        }
    }

    CHECK(backlog::stays_known_at(*tracker.queue, 1000, 1, 0).bulk_closes.empty());
    CHECK(backlog::stays_known_at(swept, 1000, 1, 0).bulk_closes.size() == 1);
    CHECK(hazard_of(swept).between(120, 480) ==
          Approx(hazard_of(*tracker.queue).between(120, 480)).epsilon(0.05));
}

TEST_CASE("the track record's forecasts see no later closure") {
    Random random(4);
    const History tracker = simulated_queue(1, [&] { return 50 * random.exponential(); });
    History stalled = tracker;
    Queue queue = *tracker.queue;
    for (QueuedReport& report : queue.reports) {
        report.state = report.closed > 810 ? QueuedReport::State::Open : report.state;
    }
    stalled.queue = std::make_shared<Queue>(std::move(queue));

    const PastForecast usual = backtest_backlog(tracker, {}).forecasts.at(4);
    const PastForecast surprised = backtest_backlog(stalled, {}).forecasts.at(4);
    CHECK(surprised.forecast == usual.forecast);
    CHECK(usual.held());
    CHECK_FALSE(surprised.held());
}

} // namespace rpat
