#include "assessment/effort_weights.h"

#include "core/effort.h"
#include "estimation/fit.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// Each activity's share of the clock. They sum to 1.
struct ClockShares {
    std::vector<double> shares;
    double log_likelihood = 0;
};

Fit fit_on_clock(const Effort& effort, const Cancellation& cancellation) {
    return fit_model(*find_model("exponential"), on_effort_clock({}, effort),
                     {.cancellation = cancellation, .with_mse = false});
}

/// Maximises the profile likelihood over the simplex by trading between two activities at a time,
/// which reaches its edges exactly.
class ShareSearch {
public:
    ShareSearch(Effort effort, const Cancellation& cancellation)
        : effort_(std::move(effort)), cancellation_(cancellation) {}

    /// From equal shares, and from each activity nearly alone.
    [[nodiscard]] ClockShares best() {
        const std::size_t count = effort_.activities.size();
        const double equal = 1 / static_cast<double>(count);
        ClockShares best = local_maximum(std::vector(count, equal));
        for (std::size_t main = 0; main < count && count > 1; ++main) {
            std::vector shares(count, 0.1 * equal);
            shares[main] += 0.9;
            if (ClockShares found = local_maximum(std::move(shares));
                found.log_likelihood > best.log_likelihood + tolerance) {
                best = std::move(found);
            }
        }
        return best;
    }

private:
    static constexpr double tolerance = 1e-6;
    /// Finite, since Brent's method takes differences.
    static constexpr double impossible = -1e12;

    double log_likelihood_of(const std::vector<double>& shares) {
        cancellation_.check();
        effort_.share_out(shares);
        for (std::size_t period = 0; period < effort_.periods.counts.size(); ++period) {
            if (effort_.periods.counts[period] > 0 && effort_.length(period) == 0) {
                return impossible;
            }
        }
        return fit_on_clock(effort_, cancellation_).log_likelihood.value_or(impossible);
    }

    void trade(ClockShares& state, std::size_t one, std::size_t other) {
        constexpr int bits = 16;
        const double both = state.shares[one] + state.shares[other];
        auto loss = [&, shares = state.shares](double share) mutable {
            shares[one] = share;
            shares[other] = both - share;
            const double value = log_likelihood_of(shares);
            if (value > state.log_likelihood) {
                state = {shares, value};
            }
            return -value;
        };
        if (both > 0) {
            loss(0);
            loss(both);
            boost::math::tools::brent_find_minima(loss, 0.0, both, bits);
        }
    }

    ClockShares local_maximum(std::vector<double> shares) {
        constexpr int most_sweeps = 30;
        const double start = log_likelihood_of(shares);
        ClockShares state{std::move(shares), start};
        for (int sweep = 0; sweep < most_sweeps; ++sweep) {
            const double before = state.log_likelihood;
            for (std::size_t one = 0; one < state.shares.size(); ++one) {
                for (std::size_t other = 0; other < one; ++other) {
                    trade(state, one, other);
                }
            }
            if (state.log_likelihood < before + tolerance) {
                break;
            }
        }
        return state;
    }

    Effort effort_;
    Cancellation cancellation_;
};

/// Pearson's, and at least 1: bursts make any difference in likelihood less telling.
double dispersion_on_clock(const Effort& effort, const Cancellation& cancellation) {
    const History data = on_effort_clock({}, effort);
    const Fit fit = fit_on_clock(effort, cancellation);
    const PeriodCounts& periods = data.counts.value();
    const double freedom = static_cast<double>(periods.counts.size()) -
                           static_cast<double>(effort.activities.size() + 1);
    if (!fit.nhpp || freedom < 1) {
        return INFINITY;
    }
    double sum = 0;
    for (std::size_t i = 0; i < periods.counts.size(); ++i) {
        const double expected =
            fit.nhpp->mean_value(periods.period_ends[i]) - fit.nhpp->mean_value(periods.start(i));
        sum += expected > 0 ? std::pow(periods.counts[i] - expected, 2) / expected : 0;
    }
    return std::max(sum / freedom, 1.0);
}

/// The heaviest activity, if a one-sided likelihood-ratio test at 5% puts it above each other one.
/// Two activities with one weight are one activity.
std::optional<std::size_t> clear_leader(const Effort& effort, double log_likelihood,
                                        const Cancellation& cancellation) {
    constexpr double critical = 2.706;
    const auto& activities = effort.activities;
    const auto leader = static_cast<std::size_t>(
        std::max_element(activities.begin(), activities.end(),
                         [](const auto& a, const auto& b) { return a.weight < b.weight; }) -
        activities.begin());
    const double needed = critical * dispersion_on_clock(effort, cancellation);
    for (std::size_t other = 0; other < activities.size(); ++other) {
        if (other == leader) {
            continue;
        }
        Effort tied = effort;
        std::vector<double>& spent = tied.activities[leader].spent;
        std::transform(spent.begin(), spent.end(), activities[other].spent.begin(), spent.begin(),
                       std::plus<>{});
        tied.activities.erase(tied.activities.begin() + static_cast<std::ptrdiff_t>(other));
        if (2 * (log_likelihood - ShareSearch(tied, cancellation).best().log_likelihood) < needed) {
            return std::nullopt;
        }
    }
    return leader;
}

} // namespace

History with_fitted_weights(const History& data, const Cancellation& cancellation) {
    Effort effort = *data.effort;
    if (failure_count(data) < fewest_failures_for_weights ||
        data.counts.value().counts.size() <= effort.activities.size() + 1) {
        return data;
    }
    const ClockShares best = ShareSearch(effort, cancellation).best();
    effort.share_out(best.shares);
    effort.fitted = true;
    effort.clear_leader = clear_leader(effort, best.log_likelihood, cancellation);
    return on_effort_clock(data, std::move(effort));
}

} // namespace rpat
