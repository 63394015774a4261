#include "assessment/forecast/target_outlook.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat::forecasting {
namespace {

using Measure = CriterionOutlook::Measure;

/// Measures one future against a target's criteria, at the start of one step of the grid.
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

    /// The failures expected, as a multiple of those allowed. At most 1 where the criterion holds.
    [[nodiscard]] double excess(const CriterionOutlook& criterion, const Future& future,
                                std::size_t step) const {
        if (criterion.measure == Measure::Reliability) {
            return mission_failures(future, step) / mission_allowance_;
        }
        if (criterion.measure == Measure::Mtbf) {
            const double failures = future.expected[step + 1] - future.expected[step];
            return failures * criterion.required /
                   (futures_.waits[step + 1] - futures_.waits[step]);
        }
        if (future.known_faults) {
            return (*future.known_faults - future.expected[step]) /
                   (std::floor(criterion.required) + 0.5);
        }
        // At most r faults are left when the (r + 1)-th arrival of a unit Poisson process, which
        // is gamma distributed, comes after the expected number.
        const double arrival = std::floor(criterion.required) + 1;
        return (future.total - future.expected[step]) /
               (arrival * unit_gamma(1 / arrival, -future.luck_score));
    }

    [[nodiscard]] double worst_excess(const std::vector<CriterionOutlook>& criteria,
                                      const Future& future, std::size_t step) const {
        double worst = 0;
        for (const CriterionOutlook& criterion : criteria) {
            worst = std::max(worst, excess(criterion, future, step));
        }
        return worst;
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
            return test.excess(criterion, future, 0) <= 1;
        });
        criterion.chance = static_cast<double>(holding) / static_cast<double>(paths.size());
    }
    return criteria;
}

/// How low the excess must truly fall for the target to be shown at its confidence. The doubt
/// about the excess is taken to stay, in proportion, what it is today.
double convincing_excess(const Futures& futures, const TargetTest& test,
                         const TargetOutlook& outlook) {
    std::vector<double> excesses;
    excesses.reserve(futures.paths.size());
    for (const Future& future : futures.paths) {
        excesses.push_back(test.worst_excess(outlook.criteria, future, 0));
    }
    const double typical = quantile_of(excesses, 0.5);
    const double cautious = quantile_of(excesses, outlook.confidence);
    if (std::isfinite(cautious) && cautious > 0) {
        return typical / cautious;
    }
    // The remaining faults have no bound yet, so today's doubt is no guide. Ask a wide margin.
    return std::min(0.1, typical / 2);
}

void add_chances_over_time(TargetOutlook& outlook, const Futures& futures, const TargetTest& test) {
    const double convincing = convincing_excess(futures, test, outlook);
    for (std::size_t step = 0; step <= futures.steps_in_sight; ++step) {
        double holding = 0;
        double shown = 0;
        for (const Future& future : futures.paths) {
            const double excess = test.worst_excess(outlook.criteria, future, step);
            holding += excess <= 1 ? 1 : 0;
            shown += excess <= convincing ? 1 : 0;
        }
        outlook.waits.push_back(futures.waits[step]);
        outlook.holds_chances.push_back(holding / static_cast<double>(futures.paths.size()));
        outlook.met_chances.push_back(shown / static_cast<double>(futures.paths.size()));
    }

    outlook.chance = outlook.holds_chances.front();
    outlook.met = outlook.chance >= outlook.confidence;
    outlook.met_chances.front() = outlook.met ? 1 : 0;
}

/// Takes each quantile as the first wait at which the chance reaches it. The first moment at which
/// a future passes would be earlier, but would count every short lull as success.
Spread wait_from_chances(const std::vector<double>& waits, const std::vector<double>& chances,
                         double level) {
    return spread_from(level, [&](double probability) {
        const auto reached = std::find_if(chances.begin(), chances.end(),
                                          [&](double chance) { return chance >= probability; });
        if (reached == chances.end()) {
            return std::numeric_limits<double>::infinity();
        }
        const auto step = static_cast<std::size_t>(reached - chances.begin());
        if (step == 0) {
            return 0.0;
        }
        const double share =
            (probability - chances[step - 1]) / (chances[step] - chances[step - 1]);
        return std::lerp(waits[step - 1], waits[step], share);
    });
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

/// Whether the target fails only in the futures whose faults cannot be counted.
bool hinges_on_endless_faults(const TargetOutlook& outlook, const Futures& futures) {
    const auto countable =
        std::count_if(futures.paths.begin(), futures.paths.end(), [](const Future& future) {
            return future.known_faults || std::isfinite(future.total);
        });
    const double share = static_cast<double>(countable) / static_cast<double>(futures.paths.size());
    return outlook.criteria.back().measure == Measure::RemainingFaults &&
           share < outlook.confidence && outlook.chance > outlook.confidence * share;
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
    add_chances_over_time(outlook, forecast.futures, test);
    if (hinges_on_endless_faults(outlook, forecast.futures)) {
        return {.reason = "The data does not yet show that failures will ever run out, so the "
                          "remaining faults have no upper bound. An `mtbf` or `reliability` target "
                          "can still be judged.",
                .confidence = target.confidence};
    }
    outlook.holds_wait = wait_from_chances(outlook.waits, outlook.holds_chances, level);
    outlook.met_wait = wait_from_chances(outlook.waits, outlook.met_chances, level);

    if (target.reliability && target.mission) {
        double sum = 0;
        for (const Future& future : forecast.futures.paths) {
            sum += std::exp(-test.mission_failures(future, 0));
        }
        outlook.mission_success = sum / static_cast<double>(forecast.futures.paths.size());
    }
    return outlook;
}

} // namespace rpat::forecasting
