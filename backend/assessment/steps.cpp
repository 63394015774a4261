#include "assessment/steps.h"

namespace rpat {
namespace {

/// For a history so long that NHPP models were fitted to grouped counts.
PeriodCounts in_equal_periods(const FailureData& data) {
    constexpr int periods = 500;
    std::vector<double> period_ends(periods, data.end);
    for (int i = 1; i < periods; ++i) {
        period_ends[i - 1] = data.end * i / periods;
    }
    return count_in_periods(data.times.value_or(std::vector<double>{}), std::move(period_ends));
}

} // namespace

std::vector<Step> steps_of(const FailureData& data, View view) {
    std::vector<Step> steps;
    Step last;
    const auto add = [&](double to, double failures) {
        last = {last.to, to, last.before + last.failures, failures};
        steps.push_back(last);
    };

    if (view == View::Counts) {
        const PeriodCounts periods = data.counts ? *data.counts : in_equal_periods(data);
        for (std::size_t i = 0; i < periods.counts.size(); ++i) {
            add(periods.period_ends[i], periods.counts[i]);
        }
    } else if (data.times) {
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

bool is_usable(const Fit& fit) {
    return fit.nhpp || fit.hazard;
}

} // namespace rpat
