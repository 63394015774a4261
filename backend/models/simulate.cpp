#include "models/simulate.h"

#include "core/random.h"

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// The time at which `expected` failures have accrued since `from`, searched from a `guess` at
/// the wait. Infinite if they never do.
double time_after_expected(const NhppCurve& curve, double from, double expected, double guess) {
    constexpr double never = std::numeric_limits<double>::infinity();
    constexpr double stride = 4;
    // Capped, so that an overflow cannot derail the root finder.
    const auto excess = [&](double wait) {
        return std::min(curve.expected_between(from, from + wait) / expected, 1e6) - 1;
    };
    if (excess(never) <= 0) {
        return never;
    }
    double high = guess;
    while (excess(high) < 0) {
        high *= stride;
        if (std::isinf(from + high * stride)) {
            return never;
        }
    }
    double low = high / stride;
    while (excess(low) >= 0) {
        high = low;
        low /= stride;
    }
    if (!(excess(low) < 0 && excess(high) >= 0)) {
        return never;
    }
    std::uintmax_t iterations = 100;
    const auto close = [from](double a, double b) { return b - a <= 1e-13 * (from + b); };
    return from + boost::math::tools::toms748_solve(excess, low, high, close, iterations).second;
}

template <class NextTime>
std::vector<double> draw_failures(const SimulationLimits& until, std::uint64_t seed,
                                  const NextTime& next_time) {
    Random random(seed);
    std::vector<double> times;
    while (times.size() < until.failures) {
        const double time =
            next_time(times, times.empty() ? 0 : times.back(), random.exponential());
        if (!std::isfinite(time) || time > until.end) {
            break;
        }
        times.push_back(time);
    }
    return times;
}

} // namespace

std::vector<double> simulate_failures(const NhppCurve& curve, const SimulationLimits& until,
                                      std::uint64_t seed) {
    const auto next_time = [&](const std::vector<double>& times, double last, double expected) {
        const double guess = last > 0 ? 2 * expected * last / static_cast<double>(times.size()) : 1;
        return time_after_expected(curve, last, expected, std::max(guess, 1e-300));
    };
    return draw_failures(until, seed, next_time);
}

std::vector<double> simulate_failures(const HazardCurve& curve, const SimulationLimits& until,
                                      std::uint64_t seed) {
    const auto next_time = [&](const std::vector<double>& times, double last, double cumulative) {
        return last + curve.time_to_hazard(static_cast<double>(times.size() + 1), cumulative);
    };
    return draw_failures(until, seed, next_time);
}

} // namespace rpat
