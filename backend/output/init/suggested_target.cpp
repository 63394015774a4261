#include "output/init/suggested_target.h"

#include "core/queue.h"
#include "core/text.h"
#include "data/detection/report_kind.h"
#include "data/load.h"
#include "output/backlog/backlog_words.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

using data::Gravity;

/// How much better than lately a suggestion asks the software to be.
constexpr double asked_improvement = 2;

struct RoundFigures {
    double below = 0;
    double above = 0;
};

/// The neighbours of `value` among ..., 0.5, 1, 2, 5, 10, 20, ...
RoundFigures round_figures_around(double value) {
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    RoundFigures around{.below = power};
    for (const double step : {1.0, 2.0, 5.0, 10.0}) {
        around.above = to_significant_digits(step * power, 1);
        around.below = around.above <= value ? around.above : around.below;
        if (around.above >= value) {
            break;
        }
    }
    return around;
}

double fewer_than(double count) {
    const double asked = count / asked_improvement;
    return asked < 1 ? 0 : round_figures_around(asked).below;
}

struct RecentFailures {
    double count = 0;
    double span = 0;
};

/// Those of about the last `span`, or of the whole history if it cannot be cut there.
RecentFailures recent_failures(const History& history, double span) {
    const double cut = span < history.end ? nearest_cut(history, history.end - span) : 0;
    const auto all = static_cast<double>(failure_count(history));
    if (cut <= 0 || cut >= history.end) {
        return {all, history.end};
    }
    return {all - failures_by(history, cut), history.end - cut};
}

/// Those from `least` up to `most`.
std::vector<std::string> severities_of(const Queue& queue, Gravity least, Gravity most) {
    std::vector<std::string> names;
    std::copy_if(queue.severities.begin(), queue.severities.end(), std::back_inserter(names),
                 [&](const std::string& name) {
                     const Gravity gravity = data::gravity_named(name);
                     return !name.empty() && least <= gravity && gravity <= most;
                 });
    std::sort(names.begin(), names.end());
    return names;
}

/// Without a filter where no severity is known to be grave.
BacklogSettings gravest_reports(const Queue& queue, const std::string& column) {
    const auto has = [&queue](Gravity gravity) {
        return !severities_of(queue, gravity, gravity).empty();
    };
    if (has(Gravity::Blocking)) {
        return {.where = {{column, severities_of(queue, Gravity::Critical, Gravity::Blocking)}}};
    }
    if (!has(Gravity::Critical) && !has(Gravity::High)) {
        return {};
    }
    // A filter can name only values that the data has. Keeping "Critical" would let a later
    // export's first "Blocker" through the gate, so the lesser ones are left out instead.
    auto lesser = severities_of(queue, Gravity::Other,
                                has(Gravity::Critical) ? Gravity::High : Gravity::Other);
    return lesser.empty() ? BacklogSettings{}
                          : BacklogSettings{.exclude = {{column, std::move(lesser)}}};
}

/// Nothing unless the export has open and closed reports alike, since a gate would not believe it.
std::optional<SuggestedTarget> open_bugs_target(const Queue& queue, const std::string& severity,
                                                const BacklogSettings& chosen) {
    using State = QueuedReport::State;
    const auto reports_in = [&queue](State state) {
        return static_cast<double>(
            std::count_if(queue.reports.begin(), queue.reports.end(),
                          [state](const QueuedReport& report) { return report.state == state; }));
    };
    const double open = reports_in(State::Open);
    if (open == 0 || reports_in(State::Closed) + reports_in(State::ClosedUndated) == 0) {
        return std::nullopt;
    }
    if (backlog::is_filtered(chosen)) {
        return SuggestedTarget{.target = {.open = 0}};
    }
    // No team closes every bug, so where blockers cannot be told apart it asks for fewer.
    const BacklogSettings blockers = gravest_reports(queue, severity);
    return SuggestedTarget{blockers,
                           {.open = backlog::is_filtered(blockers) ? 0 : fewer_than(open)}};
}

/// Over a month, or a week in a shorter history. Where bugs are too rare for that to allow any,
/// over a quarter or a year, as far as the history is that long.
TargetSettings new_bugs_target(const History& history, const Calendar& calendar) {
    const auto span_of = [&calendar](double days) {
        const double span = days * seconds_per_day / calendar.seconds_per_unit;
        return span >= 1 ? std::round(span) : to_significant_digits(span, 1);
    };
    const auto target_over = [&history](double mission) {
        const RecentFailures recent = recent_failures(history, 3 * mission);
        return TargetSettings{.mission = mission,
                              .failures = fewer_than(recent.count * mission / recent.span)};
    };
    TargetSettings target = target_over(span_of(history.end < span_of(30) ? 7 : 30));
    for (const double days : {90.0, 365.0}) {
        if (target.failures == 0 && span_of(days) <= history.end) {
            target = target_over(span_of(days));
        }
    }
    return target;
}

TargetSettings mtbf_target(const History& history) {
    const RecentFailures recent = recent_failures(history, history.end / 4);
    const double mtbf = recent.span / std::max(recent.count, 1.0);
    return {.mtbf = round_figures_around(asked_improvement * mtbf).above};
}

std::string at_most(double count, std::string_view noun) {
    return count == 0 ? fmt::format("no {}s", noun) : "at most " + count_of(count, noun);
}

} // namespace

std::optional<SuggestedTarget> suggest_target(const Result& result) {
    const History& whole = tracker_of(result);
    if (whole.queue) {
        if (auto gate = open_bugs_target(*whole.queue, result.data->resolved.severity,
                                         result.spec->settings.backlog)) {
            return gate;
        }
    }
    // A release that has not begun has no rate of its own.
    const History& history = failures_of(result).end > 0 ? failures_of(result) : whole;
    if (history.end <= 0) {
        return std::nullopt;
    }
    return SuggestedTarget{.target = is_tracker(result)
                                         ? new_bugs_target(history, whole.calendar.value())
                                         : mtbf_target(history)};
}

std::vector<Assignment> assignments_of(const SuggestedTarget& suggestion) {
    const auto& [blockers, target] = suggestion;
    std::vector<Assignment> assignments;
    if (!blockers.where.empty()) {
        assignments.push_back({"backlog.where", blockers.where});
    }
    if (!blockers.exclude.empty()) {
        assignments.push_back({"backlog.exclude", blockers.exclude});
    }
    for (const auto& [key, figure] :
         {std::pair{"target.open", target.open}, std::pair{"target.failures", target.failures},
          std::pair{"target.mission", target.mission}, std::pair{"target.mtbf", target.mtbf}}) {
        if (figure) {
            assignments.push_back({key, *figure});
        }
    }
    return assignments;
}

std::string suggestion_words(const SuggestedTarget& suggestion, std::string_view unit) {
    const auto& [blockers, target] = suggestion;
    if (target.mtbf) {
        return format_duration(*target.mtbf, unit) + " between failures";
    }
    if (target.failures) {
        return fmt::format("{} in {}", at_most(*target.failures, "new bug"),
                           format_duration(target.mission.value(), unit));
    }
    if (!blockers.where.empty()) {
        return fmt::format("no open {} bugs", list_in_words(blockers.where.front().values, "or"));
    }
    const std::string limit = at_most(target.open.value(), "open bug");
    return blockers.exclude.empty() ? limit
                                    : fmt::format("{} but {} ones", limit,
                                                  list_in_words(blockers.exclude.front().values));
}

} // namespace rpat
