#include "assessment/decision/release_plan.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <functional>

namespace rpat {
namespace {

using StopTest = std::function<bool(const Stop&)>;

bool is_still_open(const Stop& stop) {
    return stop.from_today >= 0;
}

const Stop* cheapest_of(const std::vector<Stop>& stops, const StopTest& allowed) {
    const Stop* best = nullptr;
    for (const Stop& stop : stops) {
        const bool priced = stop.cost && std::isfinite(*stop.cost);
        if (priced && allowed(stop) && (best == nullptr || stop.cost < best->cost)) {
            best = &stop;
        }
    }
    return best;
}

const Stop* cheapest_open(const std::vector<Stop>& stops, const StopTest& allowed) {
    const Stop* open =
        cheapest_of(stops, [&](const Stop& stop) { return is_still_open(stop) && allowed(stop); });
    return open != nullptr && open->from_today == 0 ? cheapest_of(stops, allowed) : open;
}

bool meets(const Stop& stop, const TargetSettings& target) {
    return excess_at(stop, target) <= 1;
}

NoStop why_out_of_reach(const Stop& best, const Stop& last, const TargetSettings& target) {
    if (target.remaining_faults && !best.remaining_faults) {
        return NoStop::FaultsUncountable;
    }
    if (meets(last, target)) {
        return NoStop::TargetNotShown;
    }
    return meets(best, target) ? NoStop::TargetDoesNotLast : NoStop::TargetOutOfReach;
}

void plan_for_target(ReleasePlan& plan, const TargetSettings& target, const StopTest& on_target) {
    const auto open = std::find_if(plan.stops.begin(), plan.stops.end(), is_still_open);
    const auto first = std::find_if(open, plan.stops.end(), on_target);
    if (first != plan.stops.end()) {
        plan.target.stop = *first;
        return;
    }
    const auto best = std::min_element(open, plan.stops.end(), [&](const Stop& a, const Stop& b) {
        return excess_at(a, target) < excess_at(b, target);
    });
    plan.best_reachable = *best;
    plan.target.reason = why_out_of_reach(*best, plan.stops.back(), target);
}

PlannedStop cheapest_plan(const ReleasePlan& plan, const Goals& goals, bool stops_are_all,
                          const StopTest& allowed) {
    if (!goals.cost) {
        return {.reason = NoStop::NoCost};
    }
    if (!plan.stops.front().cost) {
        return {.reason = NoStop::NeedsLifetime};
    }
    const Stop* best = cheapest_open(plan.stops, allowed);
    if (best == nullptr) {
        return {.reason = NoStop::CostTooLarge};
    }
    if (best == &plan.stops.back() && !stops_are_all) {
        return {.reason = NoStop::CostStillFalling};
    }
    return {.stop = *best};
}

/// `stops_are_all` tells a list that ends with the last fault from one that was cut short.
ReleasePlan choose_stops(std::vector<Stop> stops, const Goals& goals, bool stops_are_all,
                         const StopTest& on_target) {
    if (stops.empty()) {
        const PlannedStop none{.reason = NoStop::NoFiniteMtbf};
        return {.target = none, .optimum = none, .with_target = none};
    }
    ReleasePlan plan{.stops = std::move(stops)};
    plan.today = *std::find_if(plan.stops.begin(), plan.stops.end(), is_still_open);
    plan.optimum = cheapest_plan(plan, goals, stops_are_all, [](const Stop&) { return true; });

    if (goals.target) {
        plan_for_target(plan, *goals.target, on_target);
    } else {
        plan.target.reason = NoStop::NoTarget;
    }
    plan.with_target =
        plan.target.stop ? cheapest_plan(plan, goals, stops_are_all, on_target) : plan.target;
    return plan;
}

void insert_stop(std::vector<Stop>& stops, const Stop& stop) {
    const auto later = [&stop](const Stop& other) { return other.time > stop.time; };
    stops.insert(std::find_if(stops.begin(), stops.end(), later), stop);
}

/// Adds each local minimum of the cost that lies between the grid's stops.
void add_cost_minima(std::vector<Stop>& stops, const std::function<Stop(double)>& stop_at) {
    constexpr int bits = 26;
    constexpr std::size_t most_minima = 4;
    std::vector<Stop> minima;
    for (std::size_t i = 0; i + 1 < stops.size() && minima.size() < most_minima; ++i) {
        const Stop& before = stops[i == 0 ? 0 : i - 1];
        const Stop& after = stops[i + 1];
        if (stops[i].cost && stops[i].cost <= before.cost && stops[i].cost < after.cost) {
            const auto time_at = [&](double x) { return std::lerp(before.time, after.time, x); };
            const auto cost_at = [&](double x) { return stop_at(time_at(x)).cost.value_or(0); };
            const double x = boost::math::tools::brent_find_minima(cost_at, 0.0, 1.0, bits).first;
            minima.push_back(stop_at(time_at(x)));
        }
    }
    for (const Stop& minimum : minima) {
        insert_stop(stops, minimum);
    }
}

/// Adds the stop from which the target holds for good, and returns its time. An S-shaped curve
/// also meets a target before its failures pick up, and that is no time to release.
double add_target_onset(std::vector<Stop>& stops, const TargetSettings& target,
                        const std::function<Stop(double)>& stop_at) {
    const auto last_miss = std::find_if(stops.rbegin(), stops.rend(),
                                        [&](const Stop& stop) { return !meets(stop, target); });
    if (last_miss == stops.rend()) {
        return 0;
    }
    if (last_miss == stops.rbegin()) {
        return INFINITY;
    }

    double missed = last_miss->time;
    Stop onset = *std::prev(last_miss);
    for (int halving = 0; halving < 40; ++halving) {
        const Stop middle = stop_at((missed + onset.time) / 2);
        if (meets(middle, target)) {
            onset = middle;
        } else {
            missed = middle.time;
        }
    }
    insert_stop(stops, onset);
    return onset.time;
}

} // namespace

ReleasePlan plan_release(const HazardCurve& curve, double found, double observed,
                         const Goals& goals) {
    const auto on_target = [&](const Stop& stop) {
        return meets(stop, *goals.target) &&
               observed + stop.from_today >= clean_run_time(*goals.target);
    };
    return choose_stops(hazard_stops(curve, found, goals), goals, curve.total_faults().has_value(),
                        on_target);
}

ReleasePlan plan_release(const NhppCurve& curve, double end, double observed, const Goals& goals) {
    const auto stop_at = [&](double time) { return nhpp_stop(curve, time, end, goals); };
    std::vector<Stop> stops = nhpp_stops(curve, end, goals);
    add_cost_minima(stops, stop_at);
    double onset = goals.target ? add_target_onset(stops, *goals.target, stop_at) : 0;
    if (const double shown = goals.target ? end - observed + clean_run_time(*goals.target) : 0;
        shown > onset) {
        onset = shown;
        if (shown < stops.back().time) {
            insert_stop(stops, stop_at(shown));
        }
    }
    return choose_stops(std::move(stops), goals, false,
                        [onset](const Stop& stop) { return stop.time >= onset; });
}

} // namespace rpat
