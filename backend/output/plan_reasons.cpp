#include "output/plan_reasons.h"

#include "core/text.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string best_in_sight(const Stop& best, const TargetSettings& target) {
    std::vector<std::string> figures;
    if (target.reliability && best.reliability) {
        figures.push_back("a reliability of " + format_number(*best.reliability));
    }
    if (target.failures && best.mission_failures) {
        figures.push_back(count_of(*best.mission_failures, "failure") + " in a mission");
    }
    if (target.mtbf) {
        figures.push_back("an MTBF of " + format_number(best.mtbf));
    }
    if (target.remaining_faults && best.remaining_faults) {
        figures.push_back(count_of(*best.remaining_faults, "remaining fault"));
    }
    return list_in_words(figures);
}

} // namespace

std::string reason_text(const PlannedStop& planned, const ReleasePlan& plan, const Goals& goals) {
    if (!planned.reason) {
        return "";
    }
    switch (*planned.reason) {
    case NoStop::NoCost:
        return "There is no [cost] table.";
    case NoStop::NoTarget:
        return "There is no [target] table.";
    case NoStop::NoFiniteMtbf:
        return "This fit has no finite MTBF to plan with.";
    case NoStop::NeedsLifetime:
        return "Failures never run out in this fit, so the cost needs `lifetime` in [cost]: how "
               "long the release will be in use.";
    case NoStop::CostTooLarge:
        return "The cost is too large to compute.";
    case NoStop::CostStillFalling:
        return fmt::format("The cost is still falling at {} times the testing so far.",
                           planning_reach);
    case NoStop::FaultsUncountable:
        return "This fit has no finite number of faults, so it cannot count those remaining.";
    case NoStop::TargetDoesNotLast:
        return "The target does not last: in this fit failures are speeding up.";
    case NoStop::TargetNotShown:
        return "This fit reaches the target, but the test is far too short to show it.";
    case NoStop::TargetOutOfReach:
        break;
    }
    return fmt::format("The target cannot be reached. The best in sight is {}.",
                       best_in_sight(plan.best_reachable.value(), goals.target.value()));
}

} // namespace rpat
