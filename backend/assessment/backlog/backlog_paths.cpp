#include "assessment/backlog/backlog_paths.h"

#include "assessment/forecast/lattice.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rpat {
namespace {

constexpr std::size_t pace_levels = 101;

/// The mean of exp(-x) for x from `from` to `until`.
double mean_survival(double from, double until) {
    const double fall = until - from;
    return std::exp(-from) * (fall > 1e-9 ? -std::expm1(-fall) / fall : 1);
}

} // namespace

BacklogPaths::BacklogPaths(const backlog::Stays& stays, SamplePaths arrivals, double days_per_unit,
                           double pace, const backlog::Tuning& tuning)
    : arrivals_(std::move(arrivals)), hazard_(fit_closing_hazard(stays, tuning)),
      batching_(tuning.batching), days_per_unit_(days_per_unit), pace_(pace) {
    // Ages within a quarter of each other fare much alike, so the cost does not grow with the
    // queue.
    std::map<int, Cohort> by_age;
    for (const backlog::Stay& stay : stays.all) {
        if (!stay.closed && stay.report->counts) {
            const double age = stays.today - stay.opened;
            Cohort& cohort = by_age[static_cast<int>(4 * std::log1p(age))];
            cohort.count += 1;
            cohort.age += (age - cohort.age) / cohort.count;
            open_ += 1;
        }
    }
    for (const auto& [band, cohort] : by_age) {
        cohorts_.push_back(cohort);
    }

    forecasting::Lattice lattice = forecasting::Lattice::after_forecast();
    for (const double uniform : lattice.uniforms()) {
        levels_.push_back(static_cast<std::size_t>(uniform * pace_levels));
    }
    uniforms_ = forecasting::Lattice(lattice).uniforms();
    normals_ = lattice.normals();
}

std::vector<double> BacklogPaths::paces_over(double wait, double speed) const {
    static const std::vector<double> deviations = [] {
        constexpr double tail = backlog::choices::pace_tail;
        std::vector<double> values(pace_levels);
        for (std::size_t level = 0; level < pace_levels; ++level) {
            const double share = (static_cast<double>(level) + 0.5) / pace_levels;
            values[level] = std::sinh(tail * forecasting::normal_quantile(share)) / tail;
        }
        return values;
    }();

    double closures = 0;
    for (const Cohort& cohort : cohorts_) {
        closures -= cohort.count * std::expm1(-hazard_within(cohort.age, wait));
    }
    const double sd = std::sqrt(hazard_.pace_variance + batching_ / (closures + 2));
    std::vector<double> paces = deviations;
    for (double& pace : paces) {
        pace = pace_ * speed * std::exp(sd * pace);
    }
    return paces;
}

/// A sum of unequal coin tosses, as the binomial with its mean and variance.
std::vector<double> BacklogPaths::closed_within(double wait, double speed) const {
    const std::vector<double> paces = paces_over(wait, speed);
    std::vector<double> means(pace_levels);
    std::vector<double> variances(pace_levels);
    for (const Cohort& cohort : cohorts_) {
        const double hazard = hazard_within(cohort.age, wait);
        for (std::size_t level = 0; level < pace_levels; ++level) {
            const double staying = std::exp(-paces[level] * hazard);
            means[level] += cohort.count * (1 - staying);
            variances[level] += cohort.count * (1 - staying) * staying;
        }
    }

    std::vector<double> closed(levels_.size());
    for (std::size_t path = 0; path < closed.size(); ++path) {
        // The approximation is best for the rarer of the two outcomes.
        const std::size_t level = levels_[path];
        const bool most_close = means[level] > open_ / 2;
        const double mean = most_close ? open_ - means[level] : means[level];
        const SamplePaths::Path draw{
            .overdispersion = mean > 1e-9 ? std::max(variances[level] / mean - 1, -0.99) : 0,
            .uniform = most_close ? 1 - uniforms_[path] : uniforms_[path],
            .normal = most_close ? -normals_[path] : normals_[path]};
        const double count = forecasting::realised_count(draw, std::max(mean, 0.0));
        closed[path] = std::clamp(most_close ? open_ - count : count, -0.49, open_ + 0.49);
    }
    return closed;
}

/// Of the reports that arrive within the wait, those still open as it ends.
std::vector<double> BacklogPaths::arrivals_left(double wait, double speed) const {
    const auto& ages = backlog::choices::ages;
    const double days = wait * days_per_unit_;
    const std::vector<double> arrived = arrivals_.expected_by(wait);

    std::vector<double> left(levels_.size());
    std::vector<double> by_younger = arrived;
    for (std::size_t band = 0; band < ages.size() && ages[band] < days; ++band) {
        const double oldest = band + 1 < ages.size() ? std::min(ages[band + 1], days) : days;
        const double staying = mean_survival(pace_ * speed * hazard_.between(0, ages[band]),
                                             pace_ * speed * hazard_.between(0, oldest));

        std::vector<double> by_older = arrivals_.expected_by((days - oldest) / days_per_unit_);
        for (std::size_t path = 0; path < left.size(); ++path) {
            left[path] += (by_younger[path] - by_older[path]) * staying;
        }
        by_younger = std::move(by_older);
    }

    for (std::size_t path = 0; path < left.size(); ++path) {
        // Thinning a batch thins its overdispersion too.
        SamplePaths::Path draw = arrivals_.paths[path];
        draw.overdispersion *= arrived[path] > 0 ? left[path] / arrived[path] : 0;
        left[path] = forecasting::realised_count(draw, left[path]);
    }
    return left;
}

std::vector<double> BacklogPaths::open_after(double wait, double speed) const {
    std::vector<double> open = arrivals_left(wait, speed);
    const std::vector<double> closed = closed_within(wait, speed);
    for (std::size_t path = 0; path < open.size(); ++path) {
        open[path] += open_ - std::round(closed[path]);
    }
    return open;
}

double BacklogPaths::chance_cleared(double wait) const {
    const std::vector<double> paces = paces_over(wait, 1);
    std::vector<double> log_chances(pace_levels);
    for (const Cohort& cohort : cohorts_) {
        const double hazard = hazard_within(cohort.age, wait);
        for (std::size_t level = 0; level < pace_levels; ++level) {
            log_chances[level] += cohort.count * std::log(-std::expm1(-paces[level] * hazard));
        }
    }
    double chance = 0;
    for (const double log_chance : log_chances) {
        chance += std::exp(log_chance);
    }
    return chance / pace_levels;
}

double BacklogPaths::chance_closed(double age, double wait) const {
    const double hazard = hazard_within(age, wait);
    double chance = 0;
    for (const double pace : paces_over(wait, 1)) {
        chance -= std::expm1(-pace * hazard);
    }
    return chance / pace_levels;
}

} // namespace rpat
