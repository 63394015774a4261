#include "assessment/forecast/target_outlook.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat::forecasting {
namespace {

using Measure = CriterionOutlook::Measure;

/// Tests a target's criteria in one future, at the start of one step of the grid.
class TargetTest {
public:
    TargetTest(const Futures& futures, const TargetSettings& target) : futures_(futures) {
        if (target.reliability && target.mission) {
            mission_allowance_ = -std::log(*target.reliability);
            for (std::size_t step = 0; step <= futures.steps_in_sight; ++step) {
                mission_ends_.push_back(futures.place(futures.waits[step] + *target.mission));
            }
        }
    }

    [[nodiscard]] double mission_failures(const Future& future, std::size_t step) const {
        return expected_by(future, mission_ends_[step]) - future.expected[step];
    }

    [[nodiscard]] bool holds(const CriterionOutlook& criterion, const Future& future,
                             std::size_t step) const {
        if (criterion.measure == Measure::Reliability) {
            return mission_failures(future, step) <= mission_allowance_;
        }
        if (criterion.measure == Measure::Mtbf) {
            const double failures = future.expected[step + 1] - future.expected[step];
            return failures * criterion.required <= futures_.waits[step + 1] - futures_.waits[step];
        }
        // At most r faults are left when the (r + 1)-th arrival of a unit Poisson process, which
        // is gamma distributed, comes after the expected number.
        const double arrival = std::floor(criterion.required) + 1;
        return future.total - future.expected[step] <=
               arrival * unit_gamma(1 / arrival, -future.luck_score);
    }

private:
    const Futures& futures_;
    double mission_allowance_ = 0;
    std::vector<GridPlace> mission_ends_;
};

std::vector<CriterionOutlook> criteria_of(const Forecast& forecast, const TargetSettings& target,
                                          const TargetTest& test, double level) {
    const std::vector<Future>& paths = forecast.futures.paths;
    std::vector<CriterionOutlook> criteria;
    if (target.reliability && target.mission) {
        std::vector<double> reliabilities;
        reliabilities.reserve(paths.size());
        for (const Future& future : paths) {
            reliabilities.push_back(std::exp(-test.mission_failures(future, 0)));
        }
        criteria.push_back({Measure::Reliability, *target.reliability,
                            spread_of(std::move(reliabilities), level)});
    }
    if (target.mtbf) {
        criteria.push_back({Measure::Mtbf, *target.mtbf, forecast.mtbf});
    }
    if (target.remaining_faults) {
        criteria.push_back(
            {Measure::RemainingFaults, *target.remaining_faults, forecast.remaining_faults});
    }

    for (CriterionOutlook& criterion : criteria) {
        const auto holding = std::count_if(paths.begin(), paths.end(), [&](const Future& future) {
            return test.holds(criterion, future, 0);
        });
        criterion.chance = static_cast<double>(holding) / static_cast<double>(paths.size());
    }
    return criteria;
}

std::vector<double> chances_over_time(const Futures& futures, const TargetTest& test,
                                      const std::vector<CriterionOutlook>& criteria) {
    std::vector<double> chances(futures.steps_in_sight + 1);
    for (const Future& future : futures.paths) {
        for (std::size_t step = 0; step < chances.size(); ++step) {
            const bool holds = std::all_of(criteria.begin(), criteria.end(), [&](const auto& one) {
                return test.holds(one, future, step);
            });
            chances[step] += holds ? 1 : 0;
        }
    }
    for (double& chance : chances) {
        chance /= static_cast<double>(futures.paths.size());
    }
    return chances;
}

/// The first wait at which the chance reaches `probability`. The first moment at which a future
/// meets the target would be earlier, but would count every passing lull as success.
double wait_for_chance(const TargetOutlook& outlook, double probability) {
    const std::vector<double>& chances = outlook.chances;
    const auto reached = std::find_if(chances.begin(), chances.end(),
                                      [&](double chance) { return chance >= probability; });
    if (reached == chances.end()) {
        return std::numeric_limits<double>::infinity();
    }
    const auto step = static_cast<std::size_t>(reached - chances.begin());
    if (step == 0) {
        return 0;
    }
    const double share = (probability - chances[step - 1]) / (chances[step] - chances[step - 1]);
    return std::lerp(outlook.waits[step - 1], outlook.waits[step], share);
}

std::string why_unjudged(const Forecast& forecast, const TargetSettings& target) {
    if (!forecast.reason.empty()) {
        return forecast.reason;
    }
    if (!target.reliability && !target.mtbf && !target.remaining_faults) {
        return "The target sets none of `reliability`, `mtbf` and `remaining_faults`.";
    }
    const bool countable = std::any_of(forecast.weights.begin(), forecast.weights.end(),
                                       [](const ModelWeight& model) { return model.finite; });
    if (target.remaining_faults && !countable) {
        return "No selected model finds a finite number of faults in this data, so the remaining "
               "ones cannot be counted. An `mtbf` or `reliability` target can still be judged.";
    }
    return "";
}

} // namespace

TargetOutlook target_outlook(const Forecast& forecast, const TargetSettings& target, double level) {
    TargetOutlook outlook{.reason = why_unjudged(forecast, target),
                          .confidence = target.confidence};
    if (!outlook.reason.empty()) {
        return outlook;
    }

    const TargetTest test(forecast.futures, target);
    outlook.criteria = criteria_of(forecast, target, test, level);
    outlook.chances = chances_over_time(forecast.futures, test, outlook.criteria);
    outlook.waits = forecast.futures.waits;
    outlook.waits.resize(outlook.chances.size());

    if (target.reliability && target.mission) {
        double sum = 0;
        for (const Future& future : forecast.futures.paths) {
            sum += std::exp(-test.mission_failures(future, 0));
        }
        outlook.mission_success = sum / static_cast<double>(forecast.futures.paths.size());
    }

    outlook.chance = outlook.chances.front();
    outlook.met = outlook.chance >= target.confidence;
    outlook.wait = spread_from(
        level, [&](double probability) { return wait_for_chance(outlook, probability); });
    outlook.confident_wait = wait_for_chance(outlook, target.confidence);
    return outlook;
}

} // namespace rpat::forecasting
