#include "assessment/steps.h"

namespace rpat {

std::vector<Step> steps_of(const History& data, View view) {
    std::vector<Step> steps;
    Step last;
    const auto add = [&](double to, double failures) {
        last = {last.to, to, last.before + last.failures, failures};
        steps.push_back(last);
    };

    if (view == View::Counts) {
        const PeriodCounts periods = counts_for_nhpp(data).value();
        for (std::size_t i = 0; i < periods.counts.size(); ++i) {
            add(periods.period_ends[i], periods.counts[i]);
        }
    } else if (data.times) {
        steps.reserve(data.times->size() + 1);
        for (const double time : *data.times) {
            add(time, 1);
        }
        if (data.end > last.to) {
            add(data.end, 0);
        }
    }
    return steps;
}

double expected_in(const Fit& fit, const Step& step) {
    return fit.nhpp ? fit.nhpp->expected_between(step.from, step.to)
                    : fit.hazard->cumulative_hazard(step.before + 1, step.to - step.from);
}

double intensity_at_end(const Fit& fit, const Step& step) {
    return fit.nhpp ? fit.nhpp->intensity(step.to)
                    : fit.hazard->hazard(step.before + 1, step.to - step.from);
}

} // namespace rpat
