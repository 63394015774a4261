#include "assessment/decision/stops.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// The failures expected by each time: the points (T(l), l), joined by straight lines.
class FailureSchedule {
public:
    FailureSchedule(const HazardCurve& curve, double found) : curve_(curve), found_(found) {}

    double failures_by(double time) {
        while (times_.back() <= time && extend()) {
        }
        const auto after = std::upper_bound(times_.begin(), times_.end(), time);
        if (after == times_.end()) {
            return failures_.back();
        }
        const auto i = static_cast<std::size_t>(after - times_.begin());
        const double share = (time - times_[i - 1]) / (times_[i] - times_[i - 1]);
        return std::lerp(failures_[i - 1], failures_[i], share);
    }

    /// Empty past the last point that the model has.
    std::optional<Stop> point(std::size_t index) {
        if (index >= times_.size() && !extend()) {
            return std::nullopt;
        }
        return Stop{.failures = failures_[index], .time = times_[index]};
    }

private:
    bool extend() {
        constexpr double counted_singly = 5000;
        constexpr double most_failures = 1e12;
        const double failures = failures_.back();
        const double ahead = failures - found_;
        double stride = ahead < counted_singly ? 1 : std::floor(ahead / 500);
        if (const auto total = curve_.total_faults(); total && failures + 1 <= *total) {
            stride = std::min(stride, std::ceil((*total - failures) / 500));
        }
        const double time = times_.back() + stride * curve_.mtbf(failures + (stride + 1) / 2);
        if (!std::isfinite(time) || failures > most_failures) {
            return false;
        }
        times_.push_back(time);
        failures_.push_back(failures + stride);
        return true;
    }

    const HazardCurve& curve_;
    double found_;
    std::vector<double> times_{0};
    std::vector<double> failures_{0};
};

std::optional<double> hazard_cost(const Stop& stop, const CostSettings& cost,
                                  FailureSchedule& schedule) {
    std::optional<double> field_faults = stop.remaining_faults;
    if (cost.lifetime) {
        const double in_lifetime = schedule.failures_by(stop.time + *cost.lifetime) - stop.failures;
        field_faults = std::min(in_lifetime, field_faults.value_or(in_lifetime));
    }
    if (!field_faults) {
        return std::nullopt;
    }
    return total_cost(cost, stop.time, stop.failures, *field_faults);
}

} // namespace

std::vector<Stop> hazard_stops(const HazardCurve& curve, double found, const Goals& goals) {
    const std::optional<double> total = curve.total_faults();
    FailureSchedule schedule(curve, found);
    std::vector<Stop> stops;
    double today = 0;

    while (auto stop = schedule.point(stops.size())) {
        if (stop->failures <= found) {
            today = stop->time;
        } else if (total ? stop->failures > *total + 1e-9 : stop->time > planning_reach * today) {
            break;
        }
        // After l fixes the next failure is number l + 1.
        stop->mtbf = curve.mtbf(stop->failures + 1);
        if (goals.target && goals.target->mission) {
            stop->reliability =
                std::exp(-curve.cumulative_hazard(stop->failures + 1, *goals.target->mission));
            if (goals.target->failures) {
                stop->mission_failures =
                    schedule.failures_by(stop->time + *goals.target->mission) - stop->failures;
            }
        }
        if (total) {
            stop->remaining_faults = std::max(*total - stop->failures, 0.0);
        }
        if (goals.cost) {
            stop->cost = hazard_cost(*stop, *goals.cost, schedule);
        }
        stops.push_back(*stop);
    }
    if (stops.back().failures < found) {
        return {};
    }
    for (Stop& stop : stops) {
        stop.from_today = stop.time - today;
    }
    return stops;
}

Stop nhpp_stop(const NhppCurve& curve, double time, double end, const Goals& goals) {
    Stop stop{.failures = curve.mean_value(time),
              .time = time,
              .from_today = time - end,
              .mtbf = 1 / curve.intensity(time)};
    if (goals.target && goals.target->mission) {
        stop.mission_failures = curve.expected_between(time, time + *goals.target->mission);
        stop.reliability = std::exp(-*stop.mission_failures);
    }
    if (curve.total_faults()) {
        stop.remaining_faults = curve.expected_between(time, INFINITY);
    }
    if (goals.cost && goals.cost->lifetime) {
        const double field_faults = curve.expected_between(time, time + *goals.cost->lifetime);
        stop.cost = total_cost(*goals.cost, time, stop.failures, field_faults);
    } else if (goals.cost && stop.remaining_faults) {
        stop.cost = total_cost(*goals.cost, time, stop.failures, *stop.remaining_faults);
    }
    return stop;
}

std::vector<Stop> nhpp_stops(const NhppCurve& curve, double end, const Goals& goals) {
    constexpr int steps_to_end = 40;
    constexpr int far_steps = 80;
    std::vector<Stop> stops;
    for (int i = 0; i <= 2 * steps_to_end; ++i) {
        const double time = i == steps_to_end ? end : end * i / steps_to_end;
        stops.push_back(nhpp_stop(curve, time, end, goals));
    }
    for (int i = 1; i <= far_steps; ++i) {
        const double factor = std::pow(planning_reach / 2, static_cast<double>(i) / far_steps);
        stops.push_back(nhpp_stop(curve, 2 * end * factor, end, goals));
    }
    return stops;
}

double excess_at(const Stop& stop, const TargetSettings& target) {
    double worst = 0;
    for (const Criterion& criterion : criteria_of(target)) {
        double excess = criterion.span / stop.mtbf;
        if (criterion.measure == Measure::Reliability) {
            excess = -std::log(stop.reliability.value_or(0)) / criterion.allowed;
        } else if (criterion.measure == Measure::Failures) {
            excess = (stop.mission_failures.value_or(INFINITY) + 0.5) / (criterion.allowed + 1);
        } else if (criterion.measure == Measure::RemainingFaults) {
            // The 1 keeps the factor finite where no fault is allowed.
            excess = (stop.remaining_faults.value_or(INFINITY) + 1) / (criterion.allowed + 1);
        }
        worst = excess <= worst ? worst : excess;
    }
    return worst;
}

} // namespace rpat
