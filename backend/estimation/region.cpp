#include "estimation/region.h"

#include "estimation/search.h"

#include <algorithm>

namespace rpat::estimation {
namespace {

constexpr std::size_t scale_axis = models::max_coordinates;
constexpr double profile_tolerance = 1e-5;
/// A quantity that can move this far on its link, a factor of 1e13, has no bound.
constexpr double unbounded_distance = 30;

} // namespace

LikelihoodRegion::LikelihoodRegion(const ModelInfo& model, const Objective& objective,
                                   const Constraints& constraints, const models::Solution& best,
                                   double drop)
    : model_(&model), objective_(&objective), constraints_(&constraints), frame_(best.frame),
      space_(constraints.coordinates), box_(space_.box()), drop_(drop) {
    box_.low[scale_axis] = -unbounded_distance;
    box_.high[scale_axis] = unbounded_distance;

    Position position = space_.position_of(best.point);
    position[scale_axis] = best.log_scale - objective.profiled(best.point).log_scale;
    maximum_ = objective.value_at(best.point, best.log_scale);
    explore(box_, position, true);

    // The region may come in several pieces, around other local maxima.
    if (!constraints.has_nonlinear()) {
        const ObjectiveFunction function = objective.over(space_);
        const std::vector<Iterate> scanned = scan(function, space_, space_.start());
        for (const Iterate& slice : scanned) {
            if (slice.objective.value > maximum_ - drop) {
                add_inner_point(slice.position);
            }
        }
        for (const Iterate& maximum : local_maxima(function, space_, scanned)) {
            if (maximum.objective.value > maximum_ - drop &&
                std::abs(maximum.position[0] - position[0]) > 0.05) {
                explore(box_, maximum.position, true);
            }
        }
    }
}

LikelihoodRegion::Evaluation LikelihoodRegion::evaluate(const Position& position) const {
    const models::Point point = space_.point_at(position);
    const auto [profiled, best_log_scale] = objective_->profiled_jet(point);
    SecondOrderJet shift = position[scale_axis];
    shift.gradient[scale_axis] = 1;

    Evaluation evaluation{point, space_.by_position(profiled, point),
                          space_.by_position(best_log_scale, point) + shift};
    evaluation.log_likelihood = evaluation.log_likelihood +
                                (shift + 1.0 - exp(shift)) * frame_.failures -
                                settings_penalty(point, evaluation.log_scale);
    return evaluation;
}

SecondOrderJet LikelihoodRegion::linked_parameter(std::size_t parameter, const models::Point& point,
                                                  const SecondOrderJet& log_scale) const {
    const ParameterInfo& info = model_->parameters[parameter];
    const SecondOrderJet value = model_->form->parameters(point, frame_)[parameter];
    const SecondOrderJet linked = space_.by_position(Link(info, frame_).of(value), point);
    return info.proportional ? linked + log_scale : linked;
}

/// Holds the search to the settings that the box does not express, to about 1% of a standard error.
SecondOrderJet LikelihoodRegion::settings_penalty(const models::Point& point,
                                                  const SecondOrderJet& log_scale) const {
    SecondOrderJet penalty = 0.0;
    for (std::size_t i = 0; i < model_->parameters.size(); ++i) {
        if (!constraints_->nonlinear[i]) {
            continue;
        }
        const Link link(model_->parameters[i], frame_);
        const SecondOrderJet linked = linked_parameter(i, point, log_scale);
        const auto [low, high] = constraints_->ranges[i];
        const double allowed = std::clamp(linked.value, link.of(low), link.of(high));
        if (allowed != linked.value || low == high) {
            penalty = penalty + (linked - allowed) * (linked - allowed) * (1e4 * frame_.failures);
        }
    }
    return penalty;
}

ObjectiveFunction LikelihoodRegion::log_likelihood() const {
    return [this](const Position& position) { return evaluate(position).log_likelihood; };
}

void LikelihoodRegion::add_inner_point(const Position& position) {
    const double best_log_scale =
        objective_->profiled_jet(space_.point_at(position)).log_scale.value;
    inner_points_.push_back({position, best_log_scale + position[scale_axis]});
}

/// Finds how far each coordinate can go. That shows which bounds of the box the region touches, and
/// so which intervals are open.
// NOLINTNEXTLINE(misc-no-recursion): one level deep
void LikelihoodRegion::explore(const Box& box, const Position& from, bool along_bounds) {
    const Iterate start = maximise(log_likelihood(), box, from, profile_tolerance);
    add_inner_point(start.position);
    for (std::size_t axis = 0; axis <= scale_axis; ++axis) {
        if (!box.is_free(axis)) {
            continue;
        }
        for (const double direction : {-1.0, 1.0}) {
            const Position end = profile_coordinate(box, start, axis, direction);
            add_inner_point(end);
            if (along_bounds && end[axis] == (direction < 0 ? box.low[axis] : box.high[axis])) {
                explore(box.holding(axis, end[axis]), end, false);
            }
        }
    }
}

Position LikelihoodRegion::profile_coordinate(const Box& box, const Iterate& from, std::size_t axis,
                                              double direction) const {
    const auto on_profile = [&](const Iterate& optimum) {
        return ProfilePoint{optimum.position, direction * optimum.position[axis],
                            maximum_ - optimum.objective.value,
                            -direction * optimum.objective.gradient[axis]};
    };
    const ObjectiveFunction function = log_likelihood();
    const auto solve = [&](const ProfileTarget& target, const Position& near) {
        return on_profile(maximise(function, box.holding(axis, direction * target.value), near,
                                   profile_tolerance));
    };
    const double curvature = std::abs(from.objective.hessian[axis * (axis + 3) / 2]);
    const double span = std::clamp(2 * std::sqrt(2 * drop_ / curvature), 1e-3, 0.5);
    const double limit = direction < 0 ? -box.low[axis] : box.high[axis];
    return follow_profile(solve, on_profile(from), drop_, span, limit).point.position;
}

/// The largest value of `direction` times the quantity, which cannot pass `end`.
IntervalEnd LikelihoodRegion::extreme_of(const Quantity& quantity, double direction,
                                         double end) const {
    std::vector<ProfilePoint> starts;
    for (const InnerPoint& inner : inner_points_) {
        const SecondOrderJet linked = quantity(space_.point_at(inner.position), inner.log_scale);
        const double value = direction * linked.value;
        if (std::isnan(value) || value >= end - 1e-9) {
            return {end};
        }
        if (is_finite(linked)) {
            starts.push_back({inner.position, value});
        }
    }
    if (starts.empty()) {
        return {-HUGE_VAL};
    }
    std::stable_sort(
        starts.begin(), starts.end(),
        [](const ProfilePoint& a, const ProfilePoint& b) { return a.value > b.value; });
    constexpr double least_span = 1e-6;
    constexpr double widest_span = 1;
    const double span =
        std::clamp((starts.front().value - starts.back().value) / 2, least_span, widest_span);

    // The region may have several modes, so the search is repeated from other parts of it.
    constexpr int most_starts = 4;
    double extreme = starts.front().value;
    double confirmed = -HUGE_VAL;
    for (int start = 0; start < most_starts && !starts.empty() && extreme < end; ++start) {
        const ProfilePoint from = starts.front();
        IntervalEnd found = profile_quantity(quantity, direction, end, from, span);
        if (found.stalled && span < widest_span) {
            // Inner points that lie close together make the penalty too stiff to move along.
            extreme = std::max(extreme, found.value);
            found = profile_quantity(quantity, direction, end, from, widest_span);
        }
        extreme = std::max(extreme, found.value);
        confirmed = found.stalled ? confirmed : std::max(confirmed, found.value);
        std::erase_if(starts, [&](const ProfilePoint& other) {
            return std::abs(other.position[0] - from.position[0]) < 0.7 ||
                   other.value < extreme - 1.5 * span;
        });
    }
    // An inner point may pass a converged end by as much as the searches' tolerances.
    return {extreme, extreme > confirmed + 0.01 * span};
}

/// Whatever maximises the log-likelihood less a penalty on the quantity lies on the quantity's
/// profile. So a quadratic penalty can move the quantity along, and no formula has to be inverted.
IntervalEnd LikelihoodRegion::profile_quantity(const Quantity& quantity, double direction,
                                               double end, const ProfilePoint& from,
                                               double span) const {
    const auto solve = [&](const ProfileTarget& target, const Position& near) {
        const double penalty_weight = 30 * drop_ / (target.span * target.span);
        const double centre = target.value + target.slope / penalty_weight;
        const auto residual_at = [&](const Evaluation& here) {
            return quantity(here.point, here.log_scale) * direction - centre;
        };
        const auto penalised = [&](const Position& position) {
            const Evaluation here = evaluate(position);
            const SecondOrderJet residual = residual_at(here);
            return here.log_likelihood - residual * residual * (penalty_weight / 2);
        };
        const Position position = maximise(penalised, box_, near, profile_tolerance).position;
        const Evaluation there = evaluate(position);
        const double residual = residual_at(there).value;
        return ProfilePoint{position, centre + residual, maximum_ - there.log_likelihood.value,
                            -penalty_weight * residual};
    };
    const ProfilePoint start = solve({from.value, 0, span / 2}, from.position);
    const ProfileEnd found =
        follow_profile(solve, start, drop_, span, std::min(end, from.value + unbounded_distance));
    if (found.stop == ProfileStop::ReachedLimit) {
        return {end};
    }
    const Evaluation there = evaluate(found.point.position);
    return {direction * quantity(there.point, there.log_scale).value, is_stalled(found.stop)};
}

Interval LikelihoodRegion::range_of_parameter(std::size_t parameter) const {
    const Link link(model_->parameters[parameter], frame_);
    const Bounds allowed = constraints_->ranges[parameter];
    const Quantity quantity = [&](const models::Point& point, const SecondOrderJet& log_scale) {
        return linked_parameter(parameter, point, log_scale);
    };
    const IntervalEnd low = extreme_of(quantity, -1, -link.of(allowed.low));
    const IntervalEnd high = extreme_of(quantity, 1, link.of(allowed.high));
    const auto published = [&](double linked) {
        if (linked <= link.of(allowed.low)) {
            return allowed.low;
        }
        return linked >= link.of(allowed.high) ? allowed.high : link.inverse(linked);
    };
    return {{published(-low.value), low.stalled}, {published(high.value), high.stalled}};
}

Interval LikelihoodRegion::range_of_remaining_faults() const {
    const auto& form = dynamic_cast<const models::NhppForm&>(*model_->form);
    const Quantity quantity = [&](const models::Point& point, const SecondOrderJet& log_scale) {
        return space_.by_position(form.log_remaining(point, frame_), point) + log_scale;
    };
    constexpr double log_of_none = -20;
    const IntervalEnd low = extreme_of(quantity, -1, -log_of_none);
    const IntervalEnd high = extreme_of(quantity, 1, HUGE_VAL);
    return {{-low.value > log_of_none ? std::exp(-low.value) : 0, low.stalled},
            {std::exp(high.value), high.stalled}};
}

} // namespace rpat::estimation
