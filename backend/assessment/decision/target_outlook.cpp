#include "assessment/decision/decision.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat {
namespace {

/// For each path, the failures that the criterion limits, as a multiple of those it allows, at the
/// start of a step. At most 1 where the criterion holds.
std::vector<double> excesses_of(const Criterion& criterion, const SamplePaths& paths,
                                std::size_t step) {
    if (std::isfinite(criterion.span)) {
        std::vector<double> excesses =
            paths.lasting_rates(step, criterion.measure == Measure::Mtbf ? 0 : criterion.span);
        for (double& excess : excesses) {
            excess *= criterion.span / criterion.allowed;
        }
        return excesses;
    }

    // At most r faults are left when the (r + 1)-th arrival of a unit Poisson process, which is
    // gamma distributed, comes after the expected number.
    const double arrival = std::floor(criterion.allowed) + 1;
    std::vector<double> excesses = paths.expected[step];
    for (std::size_t i = 0; i < excesses.size(); ++i) {
        const SamplePaths::Path& path = paths.paths[i];
        excesses[i] = path.known_faults
                          ? (*path.known_faults - excesses[i]) / (arrival - 0.5)
                          : (path.total - excesses[i]) /
                                (arrival * forecasting::unit_gamma(1 / arrival, -path.normal));
    }
    return excesses;
}

std::vector<double> worst_excesses(const TargetOutlook& outlook, const SamplePaths& paths,
                                   std::size_t step) {
    std::vector<double> worst(paths.paths.size());
    for (const Criterion& criterion : outlook.criteria) {
        const std::vector<double> excesses = excesses_of(criterion, paths, step);
        std::transform(worst.begin(), worst.end(), excesses.begin(), worst.begin(),
                       [](double one, double other) { return std::max(one, other); });
    }
    return worst;
}

void add_criterion(TargetOutlook& outlook, const Criterion& criterion, const SamplePaths& paths,
                   double level) {
    std::vector<double> values = excesses_of(criterion, paths, 0);
    CriterionOutlook& added = outlook.criteria.emplace_back(CriterionOutlook{criterion});
    added.chance = std::min(forecasting::share_at_most(values, 1),
                            clean_run_confidence(criterion, paths.observed));

    if (criterion.measure == Measure::Reliability) {
        for (double& value : values) {
            value = std::exp(-value * criterion.allowed);
        }
        outlook.mission_success =
            std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
        added.now = forecasting::quantiles_of(std::move(values), level);
    } else {
        added.now =
            criterion.measure == Measure::Mtbf ? paths.mtbf(level) : paths.remaining_faults(level);
    }
}

/// How low the excess must truly fall for the target to be shown at its confidence. The
/// uncertainty of the excess is taken to stay, in proportion, what it is today.
double convincing_excess(std::vector<double> excesses, double confidence) {
    const double typical = forecasting::quantile_of(excesses, 0.5);
    const double cautious = forecasting::quantile_of(excesses, confidence);
    if (std::isfinite(cautious) && cautious > 0) {
        return typical / cautious;
    }
    // The remaining faults have no bound yet, so today's uncertainty is no guide.
    return std::min(0.1, typical / 2);
}

void add_chances_over_time(TargetOutlook& outlook, const SamplePaths& paths) {
    const double convincing =
        convincing_excess(worst_excesses(outlook, paths, 0), outlook.confidence);
    for (std::size_t step = 0; step <= paths.planning_steps; ++step) {
        const std::vector<double> excesses = worst_excesses(outlook, paths, step);
        const bool long_enough = paths.waits[step] >= outlook.unobserved;
        outlook.waits.push_back(paths.waits[step]);
        outlook.holds_chances.push_back(forecasting::share_at_most(excesses, 1));
        outlook.met_chances.push_back(long_enough ? forecasting::share_at_most(excesses, convincing)
                                                  : 0);
    }

    outlook.chance = outlook.holds_chances.front();
    for (const CriterionOutlook& criterion : outlook.criteria) {
        outlook.chance = std::min(outlook.chance, criterion.chance);
    }
    outlook.met = outlook.chance >= outlook.confidence;
    outlook.met_chances.front() = outlook.met ? 1 : 0;
}

/// Whether the target fails only in the paths whose faults cannot be counted.
bool hinges_on_endless_faults(const TargetOutlook& outlook, const SamplePaths& paths) {
    const auto countable =
        std::count_if(paths.paths.begin(), paths.paths.end(), [](const SamplePaths::Path& path) {
            return path.known_faults || std::isfinite(path.total);
        });
    const double share = static_cast<double>(countable) / static_cast<double>(paths.paths.size());
    return share < outlook.confidence && outlook.chance > outlook.confidence * share;
}

} // namespace

TargetOutlook target_outlook(const SamplePaths& paths, const TargetSettings& target, double level) {
    const std::vector<Criterion> criteria = criteria_of(target);
    if (paths.paths.empty() || criteria.empty()) {
        return {criteria.empty() ? Undecided::NoCriteria : Undecided::NoForecast,
                target.confidence};
    }
    if (target.remaining_faults && !paths.countable) {
        return {Undecided::FaultsUncountable, target.confidence};
    }

    TargetOutlook outlook{.confidence = target.confidence,
                          .unobserved = std::max(clean_run_time(target) - paths.observed, 0.0)};
    for (const Criterion& criterion : criteria) {
        add_criterion(outlook, criterion, paths, level);
    }
    add_chances_over_time(outlook, paths);
    if (target.remaining_faults && hinges_on_endless_faults(outlook, paths)) {
        return {Undecided::FaultsUnbounded, target.confidence};
    }

    outlook.holds_wait =
        forecasting::waits_from_chances(outlook.waits, outlook.holds_chances, level);
    outlook.met_wait = forecasting::waits_from_chances(outlook.waits, outlook.met_chances, level)
                           .map([&](double wait) { return std::max(wait, outlook.unobserved); });
    return outlook;
}

} // namespace rpat
