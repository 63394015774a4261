#include "assessment/measures.h"

#include <cmath>

namespace rpat {
namespace {

double next_failure_number(const History& data) {
    return static_cast<double>(failure_count(data)) + 1;
}

double failure_free_tail(const History& data) {
    return data.times && !data.times->empty() ? data.end - data.times->back() : data.end;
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

bool total_is_doubtful(const Fit& fit, double failures) {
    const Estimate* total = fault_total_estimate(fit);
    if (!fit.hazard || total == nullptr || total->fixed) {
        return false;
    }
    return estimate_with_role(fit, ParameterRole::UpstreamWeight) != nullptr ||
           (total->value && *total->value < failures + 1e-3);
}

} // namespace rpat
