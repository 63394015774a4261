#include "assessment/decision/decision.h"

#include "assessment/backlog/backlog.h"
#include "assessment/decision/criterion_gauge.h"
#include "assessment/decision/exact_outlook.h"
#include "core/parallel.h"
#include "core/text.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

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

/// The chances of the whole target.
class TargetGauge {
public:
    struct Chances {
        double holds = 0;
        double met = 0;
    };

    TargetGauge(const std::vector<CriterionGauge>& gauges, const TargetOutlook& outlook)
        : earliest_wait_(outlook.earliest_wait()) {
        for (const CriterionGauge& gauge : gauges) {
            (gauge.is_seen() ? seen_ : estimated_).push_back(gauge);
        }
        if (!estimated_.empty()) {
            convincing_ = convincing_excess(worst_excesses(estimated_, 0), outlook.confidence);
        }
    }

    [[nodiscard]] Chances after(double wait) const {
        std::vector<double> excesses = worst_excesses(estimated_, wait);
        const std::vector<double> seen = worst_excesses(seen_, wait);
        excesses.resize(std::max(excesses.size(), seen.size()));
        for (std::size_t path = 0; path < seen.size(); ++path) {
            excesses[path] = seen[path] <= 1 ? excesses[path] : INFINITY;
        }
        return {forecasting::share_at_most(excesses, 1),
                wait >= earliest_wait_ ? forecasting::share_at_most(excesses, convincing_) : 0};
    }

private:
    std::vector<CriterionGauge> estimated_;
    std::vector<CriterionGauge> seen_;
    double earliest_wait_;
    double convincing_ = 1;
};

std::vector<double> planning_waits(const Prospects& prospects, const TargetSettings& target) {
    if (!target.open) {
        const std::vector<double>& waits = prospects.failures.waits;
        const auto steps = static_cast<std::ptrdiff_t>(prospects.failures.planning_steps);
        return {waits.begin(), waits.begin() + steps + 1};
    }
    const double furthest =
        criteria_of(target).size() > 1 ? prospects.failures.planning_horizon() : INFINITY;
    std::vector<double> waits{0};
    for (const double from_today : prospects.backlog->waits) {
        if (const double wait = prospects.backlog->lead + from_today;
            wait > 0 && wait <= furthest) {
            waits.push_back(wait);
        }
    }
    return waits;
}

void add_chances_over_time(TargetOutlook& outlook, const TargetGauge& gauge, double level) {
    outlook.holds_chances.resize(outlook.waits.size());
    outlook.met_chances.resize(outlook.waits.size());
    parallel_for(outlook.waits.size(), [&](std::size_t step) {
        const TargetGauge::Chances chances = gauge.after(outlook.waits[step]);
        outlook.holds_chances[step] = chances.holds;
        outlook.met_chances[step] = chances.met;
    });

    outlook.chance = outlook.holds_chances.front();
    for (const CriterionOutlook& criterion : outlook.criteria) {
        outlook.chance = std::min(outlook.chance, criterion.chance);
    }
    outlook.met = outlook.chance >= outlook.confidence;
    outlook.met_chances.front() = outlook.met ? 1 : 0;

    outlook.holds_wait =
        forecasting::waits_from_chances(outlook.waits, outlook.holds_chances, level);
    outlook.met_wait =
        forecasting::waits_from_chances(outlook.waits, outlook.met_chances, level)
            .map([&](double wait) { return std::max(wait, outlook.earliest_wait()); });
}

/// The lowest `backlog.pace`, in two digits, that gives the open reports the target's confidence.
std::optional<double> pace_needed(const CriterionGauge& open, const TargetOutlook& outlook,
                                  double pace) {
    constexpr double fastest = 100;
    const auto suffices = [&](double candidate) {
        return forecasting::share_at_most(open.excesses(outlook.deadline.value(), candidate / pace),
                                          1) >= outlook.confidence;
    };
    if (suffices(pace)) {
        return std::nullopt;
    }
    if (pace >= fastest || !suffices(fastest)) {
        return INFINITY;
    }
    double low = pace;
    double high = fastest;
    while (high > 1.02 * low) {
        const double middle = std::sqrt(low * high);
        (suffices(middle) ? high : low) = middle;
    }
    const double digit = std::pow(10, std::floor(std::log10(high)) - 1);
    return to_significant_digits(std::ceil(high / digit) * digit, 2);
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

/// A count that is too high stands whatever is wrong with the data. One that would pass does not.
std::optional<Undecided> doubt_about_count(const Backlog& backlog, double allowed) {
    double open = backlog.census.open();
    if (open > allowed) {
        return std::nullopt;
    }
    open += static_cast<double>(backlog.census.skipped);
    if (open > allowed) {
        return Undecided::RowsSkipped;
    }
    for (const backlog::BulkClose& close : backlog.doubted_closes) {
        open += static_cast<double>(close.counted);
    }
    if (open > allowed) {
        return Undecided::BulkClosed;
    }
    return backlog.flaw ? std::optional(Undecided::BacklogFlawed) : std::nullopt;
}

std::optional<Undecided> why_undecided(const Prospects& prospects, const TargetSettings& target) {
    const std::size_t criteria = criteria_of(target).size();
    if (criteria == 0 || (target.open && prospects.backlog == nullptr)) {
        return Undecided::NoCriteria;
    }
    if (prospects.partial) {
        return Undecided::PartialHistory;
    }
    if (criteria > (target.open ? 1U : 0U) && prospects.failures.paths.empty() &&
        !(prospects.exposure && suits_exact_bound(target))) {
        return Undecided::NoForecast;
    }
    if (target.remaining_faults && !prospects.failures.countable) {
        return Undecided::FaultsUncountable;
    }
    return target.open ? doubt_about_count(*prospects.backlog, *target.open) : std::nullopt;
}

TargetOutlook outlook_from_paths(const Prospects& prospects, const TargetSettings& target,
                                 double level) {
    const SamplePaths& paths = prospects.failures;
    TargetOutlook outlook{.confidence = target.confidence,
                          .shortfall = prospects.shortfall(target),
                          .waits = planning_waits(prospects, target),
                          .deadline = prospects.deadline};
    if (target.open && !prospects.backlog->paths) {
        outlook.no_dates = Undecided::NoBacklogForecast;
    }
    std::vector<CriterionGauge> gauges;
    for (const Criterion& criterion : criteria_of(target)) {
        outlook.criteria.push_back(gauges.emplace_back(criterion, prospects).outlook(level));
        outlook.unobserved =
            std::max(outlook.unobserved,
                     clean_run_time(criterion, target.confidence) - gauges.back().observed());
    }
    const TargetGauge gauge(gauges, outlook);
    add_chances_over_time(outlook, gauge, level);
    if (target.remaining_faults && hinges_on_endless_faults(outlook, paths)) {
        return {Undecided::FaultsUnbounded, target.confidence};
    }

    if (target.reliability && target.mission) {
        double sum = 0;
        for (const double rate : paths.lasting_rates(0, *target.mission)) {
            sum += std::exp(-rate * *target.mission);
        }
        outlook.mission_success = sum / static_cast<double>(paths.paths.size());
    }
    if (outlook.deadline && *outlook.deadline > 0 && !outlook.no_dates) {
        outlook.chance_by = gauge.after(*outlook.deadline).met;
        if (target.open) {
            outlook.pace_needed = pace_needed(gauges.back(), outlook, prospects.backlog->pace);
        }
    }
    return outlook;
}

} // namespace

TargetOutlook target_outlook(const Prospects& prospects, const TargetSettings& target,
                             double level) {
    if (const std::optional<Undecided> reason = why_undecided(prospects, target)) {
        return {reason, target.confidence};
    }
    TargetOutlook outlook = prospects.failures.paths.empty() && mtbf_asked(target) > 0
                                ? exact_outlook(prospects, target, level)
                                : outlook_from_paths(prospects, target, level);
    if (outlook.deadline && *outlook.deadline <= 0) {
        outlook.chance_by = outlook.met ? 1 : 0;
    }
    return outlook;
}

} // namespace rpat
