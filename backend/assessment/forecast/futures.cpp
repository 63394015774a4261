#include "assessment/forecast/futures.h"

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {

Futures future_grid(double end) {
    // In lengths of the history. Steps are fine where plans are made, and coarse beyond.
    constexpr double shortest_step = 0.01;
    constexpr double sight = 3;
    constexpr double furthest = 1e4;

    Futures futures{.waits = {0}};
    double wait = 0;
    while (wait < sight) {
        wait = std::min(wait + std::max(shortest_step, 0.08 * wait), sight);
        futures.waits.push_back(wait * end);
    }
    futures.steps_in_sight = futures.waits.size() - 1;
    while (wait < furthest) {
        wait *= 1.5;
        futures.waits.push_back(wait * end);
    }
    return futures;
}

GridPlace Futures::place(double wait) const {
    const auto after = std::upper_bound(waits.begin() + 1, waits.end() - 1, wait);
    const auto step = static_cast<std::size_t>(after - waits.begin()) - 1;
    return {step, (wait - waits[step]) / (waits[step + 1] - waits[step])};
}

Spread Futures::failures_within(double wait, double level) const {
    const GridPlace until = place(wait);
    std::vector<double> counts;
    counts.reserve(paths.size());
    for (const Future& future : paths) {
        const double count = realised_count(future, expected_by(future, until));
        counts.push_back(future.known_faults == future.total ? std::min(count, future.total)
                                                             : count);
    }
    return whole_spread_of(std::move(counts), level);
}

Spread whole_spread_of(std::vector<double> counts, double level) {
    const Spread spread = spread_of(std::move(counts), level);
    // The absolute value only turns -0 into 0.
    const double median = std::abs(std::ceil(spread.median - 0.5));
    const auto lower = [median](double end) { return std::min(std::abs(std::ceil(end)), median); };
    const auto upper = [median](double end) { return std::max(median, std::floor(end)); };
    return {lower(spread.low), lower(spread.lower_quartile), median, upper(spread.upper_quartile),
            upper(spread.high)};
}

double realised_count(const Future& future, double mean) {
    constexpr double largest_summed = 150;
    const double burst = future.burst;
    if (!std::isfinite(mean)) {
        return mean;
    }
    if (mean > largest_summed) {
        return mean * unit_gamma((1 + burst) / mean, future.luck_score);
    }

    // Sums the negative binomial's terms, which are Poisson's when the burst is 0.
    double term = std::exp(burst == 0 ? -mean : -mean / burst * std::log1p(burst));
    double below = term;
    double count = 0;
    while (below < future.luck && term > 0) {
        term *= (mean + count * burst) / ((count + 1) * (1 + burst));
        below += term;
        count += 1;
    }
    return term > 0 ? count + 0.5 - (below - future.luck) / term : count;
}

double unit_gamma(double variance, double score) {
    // The approximation turns negative far into the lower tail.
    constexpr double lowest_root = 0.05;
    const double root = std::max(1 - variance / 9 + score * std::sqrt(variance) / 3, lowest_root);
    return root * root * root;
}

} // namespace rpat::forecasting
