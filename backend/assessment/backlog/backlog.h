// The open reports: how many there are, and how many there will be.
#pragma once

#include "assessment/backlog/backlog_paths.h"
#include "assessment/backlog/census.h"
#include "assessment/forecast/backtest.h"

namespace rpat {

enum class NoBacklogForecast { StatusOnly, OnlyClosed, OnlyOpen, NoPace, TooFewReports };

/// Why a low count of open reports cannot be believed.
enum class BacklogFlaw { UnknownStatus, ClosedBeforeOpened, OnlyClosed, OnlyOpen };

struct BacklogHorizon {
    double horizon = 0;
    /// Of the reports that are open today.
    Quantiles closed;
    /// New arrivals included.
    Quantiles open;
};

/// Times are on the tracker's clock, and waits count from `today`.
struct Backlog {
    double level = 0.9;
    double pace = 1;
    double today = 0;
    /// How far `today` lies after the history's end.
    double lead = 0;
    double days_per_unit = 1;
    backlog::Census census;

    std::optional<BacklogFlaw> flaw;
    /// In days. Recent ones that nobody has reviewed may have hidden open reports.
    std::vector<backlog::BulkClose> bulk_closes;
    std::vector<backlog::BulkClose> doubted_closes;

    /// One of these two is set. Without paths, what follows them is empty.
    std::optional<NoBacklogForecast> missing;
    std::optional<BacklogPaths> paths;
    std::vector<BacklogHorizon> horizons;
    /// Of the number open, out to the longest horizon or the planned date.
    std::vector<HorizonForecast> fan;
    /// Until today's open reports are all closed.
    Quantiles cleared;
    /// Finer at first, from 0 to the planning horizon.
    std::vector<double> waits;
};

struct BacklogOptions {
    BacklogSettings backlog;
    ForecastSettings forecast;
    /// The wait from the history's end until the target's `by`.
    std::optional<double> deadline;
    backlog::Tuning tuning;
    Cancellation cancellation;
};

/// `tracker` has a queue, which must outlive the result.
Backlog assess_backlog(const History& tracker, const BacklogOptions& options);

/// Of the number open, at the pace that the data shows.
TrackRecord backtest_backlog(const History& tracker, const BacklogOptions& options);

/// `backlog` has paths.
BacklogHorizon backlog_within(const Backlog& backlog, double horizon);

struct Straggler {
    const QueuedReport* report = nullptr;
    /// In days.
    double age = 0;
    double chance_closed = 0;
};

/// The open reports that are least likely to be closed within `wait`. `backlog` has paths.
std::vector<Straggler> stragglers_of(const Backlog& backlog, double wait, std::size_t most);

} // namespace rpat
