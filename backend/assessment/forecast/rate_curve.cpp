#include "assessment/forecast/rate_curve.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace rpat::forecasting {
namespace {

/// Follows dm/dt = 1 / MTBF(m + 1), the path of a hazard-rate model's expected failures. Treating
/// m as continuous turns Jelinski-Moranda into the exponential model, so a fit with N = n reads
/// as "about one fault left" rather than as the certainty of none.
class HazardFlow {
public:
    HazardFlow(const HazardCurve& curve, double end, double failures)
        : curve_(curve), step_(end * 1e-3), negligible_(1e-9 / end), rate_(rate_after(0)) {
        // An exploding hazard would reach infinity in a finite time.
        ceiling_ = 100 * std::max(rate_, failures / end);
    }

    /// The failures expected in the next `duration`.
    double advance(double duration) {
        constexpr double largest_change = 0.1;
        // In failures. Without this, a rate that falls off a cliff would be followed for ever.
        constexpr double finest = 1e-3;
        constexpr int most_steps = 2000;

        double found = 0;
        for (int steps = 0; duration > 0 && rate_ > negligible_ && steps < most_steps; ++steps) {
            const double step = std::min(step_, duration);
            const double next_rate = rate_after(failures_ + rate_ * step);
            if (std::abs(next_rate - rate_) > largest_change * rate_ && rate_ * step > finest) {
                step_ = step / 2;
                continue;
            }
            const double gain = step * (rate_ + next_rate) / 2;
            found += gain;
            failures_ += gain;
            rate_ = rate_after(failures_);
            duration -= step;
            step_ = std::max(step_, 1.5 * step);
        }
        return found;
    }

private:
    [[nodiscard]] double rate_after(double failures) const {
        const double mean = curve_.mtbf(failures + 1);
        // A heavy-tailed interval has no mean, but still has a typical length.
        const double interval = std::isfinite(mean) ? mean : curve_.time_to_hazard(failures + 1, 1);
        return std::min(1 / interval, ceiling_);
    }

    const HazardCurve& curve_;
    double step_;
    double negligible_;
    double ceiling_ = std::numeric_limits<double>::max();
    double failures_ = 0;
    double rate_;
};

std::vector<double> expected_in_steps(const Fit& fit, const std::vector<double>& edges, double end,
                                      double failures) {
    std::vector<double> expected;
    if (fit.nhpp) {
        for (std::size_t edge = 1; edge < edges.size(); ++edge) {
            expected.push_back(fit.nhpp->expected_between(edges[edge - 1], edges[edge]));
        }
    } else if (fit.hazard) {
        HazardFlow flow(*fit.hazard, end, failures);
        for (std::size_t edge = 1; edge < edges.size(); ++edge) {
            expected.push_back(flow.advance(edges[edge] - edges[edge - 1]));
        }
    }
    return expected;
}

void describe_last_fault(RateCurve& curve, const Fit& fit, double failures) {
    const std::optional<double> total = fit.hazard ? fit.hazard->total_faults() : std::nullopt;
    if (!total) {
        return;
    }
    curve.runs_out = fit.hazard->cumulative_hazard(*total + 1, 1) <= 0;
    if (const Estimate* estimate = fault_total_estimate(fit);
        estimate != nullptr && estimate->fixed) {
        curve.known_faults = std::max(*total - failures, 0.0);
        return;
    }
    // With equally likely faults, the last takes twice as long to find as the one before.
    const bool plunges = fit.hazard->mtbf(*total) < 1.9 * fit.hazard->mtbf(*total - 1);
    curve.ends_at_cliff = curve.runs_out && plunges && *total < failures + 1;
}

} // namespace

std::optional<RateCurve> rate_curve_of(const Fit& fit, const History& data,
                                       const PeriodCounts& periods,
                                       const std::vector<double>& waits) {
    const double end = data.end;
    const double failures = failures_by(data, end);
    std::vector<double> edges{0};
    edges.insert(edges.end(), periods.period_ends.begin(), periods.period_ends.end());
    for (std::size_t step = 1; step < waits.size(); ++step) {
        edges.push_back(end + waits[step]);
    }

    const std::vector<double> expected = expected_in_steps(fit, edges, end, failures);
    if (expected.empty()) {
        return std::nullopt;
    }
    const std::size_t period_count = periods.counts.size();
    const double fitted = std::accumulate(
        expected.begin(), expected.begin() + static_cast<std::ptrdiff_t>(period_count), 0.0);
    if (!std::isfinite(fitted) || fitted <= 0) {
        return std::nullopt;
    }

    // Rates as multiples of the average one. No period of the history may be impossible.
    constexpr double lowest_past = 1e-12;
    constexpr double lowest_future = 1e-200;
    constexpr double highest = 1e12;
    const double counted =
        std::max(std::accumulate(periods.counts.begin(), periods.counts.end(), 0.0), 1.0);
    RateCurve curve{.free_parameters = fit.free_parameters};
    double typical = 0;
    for (std::size_t step = 0; step < expected.size(); ++step) {
        const double share_of_time = (edges[step + 1] - edges[step]) / end;
        const double rate = std::fmin(expected[step] / fitted / share_of_time, highest);
        if (step < period_count) {
            const double share = std::max(rate, lowest_past) * share_of_time;
            curve.expected.push_back(share * counted);
            curve.past.push_back(std::log(share / share_of_time));
            typical += share * curve.past.back();
        } else {
            curve.future.push_back(std::log(std::max(rate, lowest_future)));
        }
    }

    for (double& log_rate : curve.past) {
        log_rate -= typical;
    }
    for (double& log_rate : curve.future) {
        log_rate -= typical;
    }
    curve.typical_log_rate = typical + std::log(counted / end);
    curve.level = std::all_of(curve.past.begin(), curve.past.end(),
                              [](double log_rate) { return std::abs(log_rate) < 1e-6; });
    describe_last_fault(curve, fit, failures);
    return curve;
}

} // namespace rpat::forecasting
