#include "assessment/decision/decision.h"

namespace rpat {

Decision decide(const Prospects& prospects, const Goals& goals, double level) {
    Decision decision{.level = level};
    if (goals.target) {
        decision.target = target_outlook(prospects, *goals.target, level);
    }
    if (goals.cost) {
        decision.release = release_outlook(prospects.failures, *goals.cost, decision.target, level);
    }
    return decision;
}

} // namespace rpat
