#include "assessment/forecast/sample_paths.h"

#include "assessment/forecast/choices.h"

#include <algorithm>
#include <cmath>

namespace rpat {

std::size_t SamplePaths::step_at(double wait) const {
    const auto after = std::upper_bound(waits.begin() + 1, waits.end() - 1, wait);
    return static_cast<std::size_t>(after - waits.begin()) - 1;
}

std::vector<double> SamplePaths::expected_by(double wait) const {
    const std::size_t step = step_at(wait);
    const double share = (wait - waits[step]) / (waits[step + 1] - waits[step]);

    std::vector<double> failures = expected[step];
    for (std::size_t path = 0; path < paths.size(); ++path) {
        failures[path] += share * (expected[step + 1][path] - failures[path]);
    }
    return failures;
}

std::vector<double> SamplePaths::lasting_rates(double wait, double span) const {
    const std::size_t step = step_at(wait);
    span = std::max(span, waits[step + 1] - waits[step]);
    const double lasting = std::max(span, forecasting::choices::lasting_time * observed);
    const std::vector<double> before = expected_by(wait);
    const std::vector<double> later = expected_by(wait + lasting);

    std::vector<double> rates = expected_by(wait + span);
    for (std::size_t path = 0; path < paths.size(); ++path) {
        rates[path] =
            std::max((rates[path] - before[path]) / span, (later[path] - before[path]) / lasting);
    }
    return rates;
}

Quantiles SamplePaths::failures_within(double wait, double level) const {
    std::vector<double> counts = expected_by(wait);
    for (std::size_t index = 0; index < paths.size(); ++index) {
        const Path& path = paths[index];
        const double count = forecasting::realised_count(path, counts[index]);
        counts[index] = path.known_faults == path.total ? std::min(count, path.total) : count;
    }
    return forecasting::count_quantiles(std::move(counts), level);
}

Quantiles SamplePaths::mtbf(double level) const {
    const double scale = planning_horizon() / forecasting::choices::planning_horizon;
    std::vector<double> mtbfs = lasting_rates(0);
    for (double& value : mtbfs) {
        value = value * scale < 0.01 ? INFINITY : 1 / value;
    }
    return forecasting::quantiles_of(std::move(mtbfs), level);
}

Quantiles SamplePaths::remaining_faults(double level) const {
    std::vector<double> counts;
    counts.reserve(paths.size());
    for (const Path& path : paths) {
        counts.push_back(path.known_faults.value_or(forecasting::realised_count(path, path.total)));
    }
    return forecasting::count_quantiles(std::move(counts), level);
}

namespace forecasting {

SamplePaths path_grid(double observed, double reach) {
    // In lengths of the history. Steps are fine where plans are made, and coarse beyond.
    constexpr double shortest_step = 0.004;
    constexpr double furthest = 1e4;

    SamplePaths grid{.observed = observed, .waits = {0}};
    double wait = 0;
    while (wait < choices::planning_horizon) {
        wait = std::min(wait + std::max(shortest_step, 0.12 * wait), choices::planning_horizon);
        grid.waits.push_back(wait * observed);
    }
    grid.planning_steps = grid.waits.size() - 1;
    // The rate at the planning horizon is read from the step after it, which must be as fine.
    for (double growth = 1.12; wait < furthest; growth = 1.5) {
        wait *= growth;
        grid.waits.push_back(wait * observed);
    }
    const auto beyond = std::upper_bound(grid.waits.begin(), grid.waits.end() - 1, reach);
    grid.waits.erase(beyond + 1, grid.waits.end());
    return grid;
}

double realised_count(const SamplePaths::Path& path, double mean) {
    constexpr double largest_summed = 40;
    const double excess = path.overdispersion;
    if (!std::isfinite(mean)) {
        return mean;
    }
    if (mean > largest_summed) {
        return mean * unit_gamma((1 + excess) / mean, path.normal);
    }

    // Sums the negative binomial's terms, which are Poisson's without overdispersion.
    double term = std::exp(excess == 0 ? -mean : -mean / excess * std::log1p(excess));
    double below = term;
    double count = 0;
    while (below < path.uniform && term > 0) {
        term *= (mean + count * excess) / ((count + 1) * (1 + excess));
        below += term;
        count += 1;
    }
    return term > 0 ? count + 0.5 - (below - path.uniform) / term : count;
}

double unit_gamma(double variance, double normal) {
    // The approximation turns negative far into the lower tail.
    constexpr double lowest_root = 0.05;
    const double root = std::max(1 - variance / 9 + normal * std::sqrt(variance) / 3, lowest_root);
    return root * root * root;
}

} // namespace forecasting
} // namespace rpat
