#include "estimation/describe.h"
#include "estimation/region.h"
#include "estimation/shared_observations.h"
#include "models/solution.h"

#include <boost/math/special_functions/erf.hpp>

#include <algorithm>

namespace rpat {
namespace {

using namespace estimation;

/// Half the chi-squared quantile with one degree of freedom (Wilks' theorem).
double drop_for_level(double level) {
    using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    const double root = boost::math::erf_inv(std::clamp(level, 1e-3, 1 - 1e-12), InDouble{});
    return root * root;
}

/// An end beyond `largest` is open. The interval always holds the estimate.
void set_interval(Estimate& estimate, const Interval& interval, double largest = HUGE_VAL) {
    const auto end_at = [largest](double end) -> std::optional<double> {
        if (is_reportable(end)) {
            return end <= largest ? std::optional(end) : std::nullopt;
        }
        return std::abs(end) < 1 ? std::optional(0.0) : std::nullopt;
    };
    const double low = std::min(interval.low.value, estimate.value.value_or(HUGE_VAL));
    const double high = std::max(interval.high.value, estimate.value.value_or(-HUGE_VAL));
    // A search that had already passed every reportable value has its answer, stalled or not.
    estimate.low_stalled = interval.low.stalled && is_reportable(low);
    estimate.high_stalled = interval.high.stalled && is_reportable(high) && high <= largest;
    estimate.low = estimate.low_stalled ? std::nullopt : end_at(low);
    estimate.high = estimate.high_stalled ? std::nullopt : end_at(high);
}

void add_ranges(Fit& fit, const LikelihoodRegion& region, const Constraints& constraints) {
    const ModelInfo& model = *fit.model;
    const models::Frame& frame = fit.solution->frame;
    const auto total = models::fault_total_index(model);
    const double largest_total = largest_credible_total(model, constraints, frame);

    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const auto [low, high] = constraints.ranges[i];
        Interval range =
            constraints.is_fixed(i) ? Interval{{low}, {high}} : region.range_of_parameter(i);
        if (!constraints.is_fixed(i)) {
            set_interval(fit.parameters[i], range, i == total ? largest_total : HUGE_VAL);
        }
        if (i == total && model.family == Family::Hazard) {
            range.low.value -= frame.failures;
            range.high.value -= frame.failures;
            set_interval(fit.remaining_faults, range, largest_total - frame.failures);
        }
    }
    if (total && model.family == Family::Nhpp) {
        set_interval(fit.remaining_faults, region.range_of_remaining_faults(), largest_total);
    }
}

} // namespace

void add_intervals(Fit& fit, const History& data, const FitOptions& options, double level) {
    if (!fit.solution || fit.method != Method::MaximumLikelihood) {
        return;
    }
    const ModelInfo& model = *fit.model;
    const models::Solution& solution = *fit.solution;
    const auto shared = observations_for(model, data, fit.method, options);
    const Observations& observed = *shared;
    const Constraints constraints = constraints_of(model, options.parameters, observed.frame);

    const Objective exact(model, observed, observed.sample, options.cancellation);
    const Objective approximate(model, observed,
                                observed.sketch ? *observed.sketch : observed.sample,
                                options.cancellation);
    const double sketch_error =
        approximate.value_at(solution.point, solution.log_scale) - fit.log_likelihood.value_or(0);

    const LikelihoodRegion region(model, std::abs(sketch_error) < 2e-3 ? approximate : exact,
                                  constraints, solution, drop_for_level(level));
    add_ranges(fit, region, constraints);
    fit.has_intervals = true;
    add_warnings(fit, options.parameters);
}

} // namespace rpat
