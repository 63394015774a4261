#include "assessment/measures.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

double next_failure_number(const History& data) {
    return static_cast<double>(failure_count(data)) + 1;
}

double failure_free_tail(const History& data) {
    return data.times && !data.times->empty() ? data.end - data.times->back() : data.end;
}

std::optional<double> parameter_value(const Fit& fit, std::string_view name) {
    const Estimate* estimate = find_estimate(fit, name);
    return estimate != nullptr ? estimate->value : std::nullopt;
}

} // namespace

double capped_mtbf(double mtbf, const History& data) {
    return mtbf > 1e6 * data.end ? INFINITY : mtbf;
}

double next_mtbf(const Fit& fit, const History& data) {
    return capped_mtbf(fit.nhpp ? 1 / fit.nhpp->intensity(data.end)
                                : fit.hazard->mtbf(next_failure_number(data)),
                       data);
}

double intensity_ahead(const Fit& fit, const History& data, double ahead) {
    return fit.nhpp
               ? fit.nhpp->intensity(data.end + ahead)
               : fit.hazard->hazard(next_failure_number(data), failure_free_tail(data) + ahead);
}

double reliability_ahead(const Fit& fit, const History& data, double mission) {
    if (fit.nhpp) {
        return std::exp(-fit.nhpp->expected_between(data.end, data.end + mission));
    }
    const double k = next_failure_number(data);
    const double tail = failure_free_tail(data);
    return std::exp(fit.hazard->cumulative_hazard(k, tail) -
                    fit.hazard->cumulative_hazard(k, tail + mission));
}

std::optional<double> detection_rate(const Fit& fit, double time) {
    if (!fit.nhpp || !fit.nhpp->total_faults()) {
        return std::nullopt;
    }
    const double remaining = fit.nhpp->expected_between(time, INFINITY);
    if (!(remaining > 0)) {
        return std::nullopt;
    }
    return fit.nhpp->intensity(time) / remaining;
}

std::optional<PortingMeasures> porting_measures(const Fit& fit, double failures) {
    const auto w1 = parameter_value(fit, "w1");
    const auto w2 = parameter_value(fit, "w2");
    if (!fit.hazard || !w1 || !w2 || *w1 + *w2 <= 0) {
        return std::nullopt;
    }

    PortingMeasures measures{.stability = *w1, .oss_importance = *w1 / (*w1 + *w2)};
    const double hazard = fit.hazard->hazard(failures + 1, 0);
    const auto total = fit.hazard->total_faults();
    if (hazard > 0 && (total || *w2 == 0)) {
        const double own = *w2 * std::max(total.value_or(0) - failures, 0.0);
        measures.oss_hazard_share = std::clamp(1 - own / hazard, 0.0, 1.0);
    }
    return measures;
}

const Estimate* find_estimate(const Fit& fit, std::string_view name) {
    const auto found = std::find_if(fit.parameters.begin(), fit.parameters.end(),
                                    [name](const Estimate& each) { return each.name == name; });
    return found == fit.parameters.end() ? nullptr : &*found;
}

bool total_is_doubtful(const Fit& fit, double failures) {
    const Estimate* total = find_estimate(fit, "N");
    if (!fit.hazard || total == nullptr || total->fixed) {
        return false;
    }
    return find_estimate(fit, "w1") != nullptr || (total->value && *total->value < failures + 1e-3);
}

} // namespace rpat
