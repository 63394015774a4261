#include "assessment/backlog/closing_hazard.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat::backlog {
namespace {

using ByAge = ClosingHazard::ByAge;
constexpr std::size_t age_count = choices::ages.size();

double band_end(std::size_t band) {
    return band + 1 < age_count ? choices::ages[band + 1] : INFINITY;
}

/// Both are discounted by how long ago they were.
struct Experience {
    ByAge closures{};
    ByAge exposure{};

    [[nodiscard]] double all_closures() const {
        return std::accumulate(closures.begin(), closures.end(), 0.0);
    }
};

void add_stay(Experience& experience, const Stay& stay, double today, double memory) {
    const double last_age = stay.until - stay.opened;
    double weight = std::exp((stay.opened - today) / memory);
    for (std::size_t band = 0; band < age_count && choices::ages[band] <= last_age; ++band) {
        const double age = std::min(band_end(band), last_age);
        const double later_weight = std::exp((stay.opened + age - today) / memory);
        experience.exposure[band] += memory * (later_weight - weight);
        weight = later_weight;
        if (stay.closed && !stay.in_bulk && last_age < band_end(band)) {
            experience.closures[band] += weight;
        }
    }
}

/// The posterior mean under gamma priors worth `strength` closures each. The priors have the
/// given `shape`, at the level that the experience as a whole shows, starting from `shape` itself.
ByAge shrunk_towards(const ByAge& shape, const Experience& experience, double strength) {
    const double expected =
        std::inner_product(shape.begin(), shape.end(), experience.exposure.begin(), 0.0);
    const double level = (experience.all_closures() + 1) / (expected + 1);

    ByAge rates{};
    for (std::size_t band = 0; band < age_count; ++band) {
        rates[band] = (experience.closures[band] + strength) /
                      (experience.exposure[band] + strength / (level * shape[band]));
    }
    return rates;
}

/// Of the log of each month's closures over those that `hazard` expects, less Poisson's part.
double monthly_pace_variance(const ClosingHazard& hazard, const Stays& stays,
                             const Tuning& tuning) {
    std::array<double, choices::months_read> closed{};
    std::array<double, choices::months_read> expected{};
    for (const Stay& stay : stays.all) {
        const auto last = static_cast<int>((stays.today - stay.until) / choices::month);
        for (int ago = last; ago < choices::months_read; ++ago) {
            const double month_end = stays.today - ago * choices::month - stay.opened;
            const double from = std::max(month_end - choices::month, choices::youngest_for_pace);
            const double until = std::min(month_end, stay.until - stay.opened);
            if (until < choices::youngest_for_pace) {
                break;
            }
            expected[ago] += hazard.between(from, until);
            closed[ago] += ago == last && stay.closed && !stay.in_bulk ? 1 : 0;
        }
    }

    // A month that expects this many closures counts for half.
    constexpr double telling = 3;
    double squares = 0;
    double months = 0;
    for (int ago = 0; ago < choices::months_read; ++ago) {
        const double weight = expected[ago] / (expected[ago] + telling);
        const double log_ratio = std::log((closed[ago] + 1) / (expected[ago] + 1));
        squares +=
            weight * (log_ratio * log_ratio - expected[ago] / std::pow(expected[ago] + 1, 2));
        months += weight;
    }
    return (std::max(squares, 0.0) + choices::prior_months * tuning.pace_sd * tuning.pace_sd) /
           (months + choices::prior_months);
}

} // namespace

double ClosingHazard::between(double from, double until) const {
    double integral = 0;
    for (std::size_t band = 0; band < age_count && choices::ages[band] < until; ++band) {
        const double overlap =
            std::min(until, band_end(band)) - std::max(from, choices::ages[band]);
        integral += rates[band] * std::max(overlap, 0.0);
    }
    return integral;
}

ClosingHazard fit_closing_hazard(const Stays& stays, const Tuning& tuning) {
    Experience counted;
    Experience others;
    bool filtered = false;
    for (const Stay& stay : stays.all) {
        filtered |= !stay.report->counts;
        add_stay(stay.report->counts ? counted : others, stay, stays.today, tuning.memory);
    }

    Experience all;
    ByAge prior{};
    for (std::size_t band = 0; band < age_count; ++band) {
        all.closures[band] = counted.closures[band] + others.closures[band];
        all.exposure[band] = counted.exposure[band] + others.exposure[band];
        // The level of this guess, about half closed in a month, yields to the first closures.
        prior[band] = 0.25 / (1.5 * choices::ages[band] + choices::age_offset);
    }
    ClosingHazard hazard{shrunk_towards(prior, all, choices::prior_closures)};
    hazard.pace_variance =
        monthly_pace_variance(hazard, stays, tuning) + 1 / (counted.all_closures() + 1);
    if (filtered) {
        hazard.rates = shrunk_towards(hazard.rates, counted, choices::borrowed_closures);
    }
    return hazard;
}

} // namespace rpat::backlog
