#include "assessment/releases/prior.h"

#include "assessment/forecast/lattice.h"

#include <algorithm>

namespace rpat {
namespace {

/// The end of `data`, in days since the tracker's start.
double tracker_day_of(const ReleasePrior& prior, const History& data) {
    // Half a second keeps a report at the very end from being lost to rounding.
    return (data.calendar.value().instant(data.end) + 0.5 - prior.calendar.value().origin) /
           seconds_per_day;
}

/// Reports ceased at once, and not because a newer release took them.
bool may_have_paused(const ReleasePrior& prior, const History& data, double now) {
    constexpr double taken_over = 0.5;
    if (failure_count(data) < fewest_forecast_failures || observed_time(data) <= 0) {
        return false;
    }
    const std::optional<RateChange> change = find_late_change(observed_part(data));
    if (!change || change->rose()) {
        return false;
    }

    const double silence = observed_time(data) - change->time;
    const releases::Timeline& timeline = prior.timeline;
    double taken = 0;
    for (std::size_t newer = timeline.current + 1; newer < timeline.curves.size(); ++newer) {
        const ReleaseCurve& curve = timeline.curves[newer];
        taken += reported_by(curve, now) - reported_by(curve, now - in_days(data, silence));
    }
    const double missing = std::min(change->rate_before * silence, failures_by(data, data.end));
    return taken < taken_over * missing;
}

/// The release has lately had more reports than the prior would let it have in as long again.
bool outruns(const ReleasePrior& prior, const History& data) {
    constexpr double recent_days = 15;
    constexpr double level = 0.99;
    const double span = std::min(recent_days / in_days(data, 1), data.end);
    const double recent = failures_by(data, data.end) - failures_by(data, data.end - span);
    return recent >= fewest_forecast_failures &&
           recent > forecast_with_prior(prior, data, span).paths.failures_within(span, level).high;
}

void draw_release_paths(SamplePaths& grid, const releases::Situation& situation,
                        const releases::RateLaw& law, double days_per_unit) {
    forecasting::Lattice lattice;
    const std::vector<double> uniforms = forecasting::Lattice(lattice).uniforms();
    const std::vector<double> normals = lattice.normals();
    const std::vector<double> rate_normals = lattice.normals();

    std::vector<double> expected(forecasting::path_count);
    grid.expected.assign(1, expected);
    for (std::size_t step = 0; step + 1 < grid.waits.size(); ++step) {
        const double from = grid.waits[step] * days_per_unit;
        const double until = grid.waits[step + 1] * days_per_unit;
        const releases::RateDistribution rate = rate_after(law, situation, (from + until) / 2);
        for (std::size_t path = 0; path < expected.size(); ++path) {
            expected[path] += rate.at(rate_normals[path]) * (until - from);
        }
        grid.expected.push_back(expected);
    }
    for (std::size_t path = 0; path < expected.size(); ++path) {
        grid.paths.push_back({.total = expected[path],
                              .overdispersion = releases::overdispersion,
                              .uniform = uniforms[path],
                              .normal = normals[path]});
    }
}

} // namespace

ReleasePrior release_prior(const History& tracker, std::size_t current) {
    if (!tracker.calendar) {
        return {};
    }
    return {tracker.calendar, releases::timeline_of(tracker, current)};
}

std::optional<NoPrior> why_no_prior(const ReleasePrior& prior, const History& data,
                                    const ModelSettings& models) {
    // The law was learnt on releases that last for months, not on a few weeks' builds.
    constexpr double fewest_tracker_days = 45;
    if (!prior.calendar || tracker_day_of(prior, data) < fewest_tracker_days) {
        return NoPrior::UnlikeTracker;
    }
    const double now = tracker_day_of(prior, data);
    if (!has_precedent(prior.timeline, now)) {
        return NoPrior::NoEarlierRelease;
    }
    const auto fixes_parameters = [](const auto& model) { return !model.second.fixed.empty(); };
    if (failure_count(data) >= fewest_forecast_failures &&
        std::any_of(models.parameters.begin(), models.parameters.end(), fixes_parameters)) {
        return NoPrior::FixedParameters;
    }
    if (outruns(prior, data)) {
        return NoPrior::Outrun;
    }
    return may_have_paused(prior, data, now) ? std::optional(NoPrior::SuddenStop) : std::nullopt;
}

Forecast forecast_with_prior(const ReleasePrior& prior, const History& data, double reach) {
    // Further on, a release's reports end because it has been replaced, which is no plan.
    constexpr double planning_days = 365;
    const releases::Situation situation = situation_at(prior.timeline, tracker_day_of(prior, data));
    const releases::Coefficients& coefficients =
        situation.under_way ? prior.learnt.under_way : prior.learnt.starting;
    const bool early = failure_count(data) < fewest_forecast_failures;

    const double days_per_unit = in_days(data, 1);
    const double scale =
        releases::window_ends.back() / forecasting::choices::planning_horizon / days_per_unit;
    Forecast forecast{.paths = forecasting::path_grid(scale, reach),
                      .dispersion = 1 + releases::overdispersion,
                      .basis = Forecast::Basis::Releases};
    if (early) {
        forecast.basis =
            situation.under_way ? Forecast::Basis::FewReports : Forecast::Basis::NotBegun;
    }
    SamplePaths& paths = forecast.paths;
    paths.planning_steps =
        static_cast<std::size_t>(reported_by(paths.waits, planning_days / days_per_unit)) - 1;
    paths.elapsed = data.end;
    paths.observed = early ? 0 : observed_time(data);
    paths.found = failures_by(data, data.end);
    paths.countable = true;
    paths.from_prior = true;
    draw_release_paths(paths, situation, rate_law(coefficients, situation), days_per_unit);
    return forecast;
}

std::vector<double> release_horizons(const History& data) {
    std::vector<double> horizons{30, 90, 180};
    for (double& horizon : horizons) {
        horizon /= in_days(data, 1);
    }
    return horizons;
}

} // namespace rpat
