#include "assessment/decision/decision.h"

namespace rpat {

Decision decide(const SamplePaths& paths, const Goals& goals, double level) {
    Decision decision{.level = level};
    if (goals.target) {
        decision.target = target_outlook(paths, *goals.target, level);
    }
    if (goals.cost) {
        decision.release = release_outlook(paths, *goals.cost, decision.target, level);
    }
    return decision;
}

} // namespace rpat
