#include "assessment/decision/criterion_gauge.h"

#include "assessment/backlog/backlog.h"
#include "assessment/forecast/lattice.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// The most failures that `path` can expect and still see no more than `count`.
double largest_mean_for(const SamplePaths::Path& path, double count) {
    constexpr int halvings = 18;
    double low = std::log(1e-5);
    double high = std::log(1e3 * (count + 1));
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (low + high) / 2;
        (forecasting::realised_count(path, std::exp(middle)) <= count + 0.5 ? low : high) = middle;
    }
    return std::exp(low);
}

} // namespace

CriterionGauge::CriterionGauge(const Criterion& criterion, const Prospects& prospects)
    : criterion_(criterion), prospects_(prospects) {
    const double count = std::floor(criterion.allowed);
    if (criterion.measure == Measure::Open) {
        const std::size_t paths = prospects.failures.paths.size();
        allowances_.assign(paths > 0 ? paths : forecasting::path_count, count + 0.5);
        return;
    }
    for (const SamplePaths::Path& path : prospects.failures.paths) {
        if (is_on_rate(criterion)) {
            allowances_.push_back(criterion.allowed);
        } else if (criterion.measure == Measure::RemainingFaults && path.known_faults) {
            allowances_.push_back(count + 0.5);
        } else {
            allowances_.push_back(largest_mean_for(path, count));
        }
    }
}

std::vector<double> CriterionGauge::excesses(double wait, double speed) const {
    std::vector<double> values = is_seen() ? open_after(wait, speed) : expected_in_span(wait);
    for (std::size_t path = 0; path < values.size(); ++path) {
        values[path] /= allowances_[path];
    }
    return values;
}

std::vector<double> CriterionGauge::open_after(double wait, double speed) const {
    const Backlog& backlog = *prospects_.backlog;
    return backlog.paths && wait > backlog.lead
               ? backlog.paths->open_after(wait - backlog.lead, speed)
               : std::vector(allowances_.size(), backlog.census.open());
}

std::vector<double> CriterionGauge::expected_in_span(double wait) const {
    const SamplePaths& paths = prospects_.failures;
    const double span = criterion_.span;
    if (is_on_rate(criterion_)) {
        std::vector<double> failures =
            paths.lasting_rates(wait, criterion_.measure == Measure::Mtbf ? 0 : span);
        for (double& rate : failures) {
            rate *= span;
        }
        return failures;
    }

    std::vector<double> failures = paths.expected_by(wait);
    const std::vector<double> later =
        std::isfinite(span) ? paths.expected_by(wait + span) : failures;
    for (std::size_t i = 0; i < failures.size(); ++i) {
        const SamplePaths::Path& path = paths.paths[i];
        failures[i] =
            (std::isfinite(span) ? later[i] : path.known_faults.value_or(path.total)) - failures[i];
    }
    return failures;
}

double CriterionGauge::observed() const {
    const SamplePaths& paths = prospects_.failures;
    return criterion_.measure == Measure::Failures && paths.from_prior ? INFINITY : paths.observed;
}

CriterionOutlook CriterionGauge::outlook(double level) const {
    const SamplePaths& paths = prospects_.failures;
    CriterionOutlook outlook{criterion_};
    outlook.chance = std::min(forecasting::share_at_most(excesses(0), 1),
                              clean_run_confidence(criterion_, observed()));
    if (prospects_.exposure && is_on_rate(criterion_)) {
        outlook.chance =
            std::min(outlook.chance, prospects_.exposure->most_confidence(mtbf_asked(criterion_)));
    }

    switch (criterion_.measure) {
    case Measure::Reliability: {
        std::vector<double> reliabilities = expected_in_span(0);
        for (double& value : reliabilities) {
            value = std::exp(-value);
        }
        outlook.now = forecasting::quantiles_of(std::move(reliabilities), level);
        break;
    }
    case Measure::Mtbf:
        outlook.now = paths.mtbf(level);
        break;
    case Measure::RemainingFaults:
        outlook.now = paths.remaining_faults(level);
        break;
    case Measure::Failures:
        outlook.now = paths.failures_within(criterion_.span, level);
        break;
    case Measure::Open:
        outlook.now = Quantiles{}.map([this](double) { return prospects_.backlog->census.open(); });
        break;
    }
    return outlook;
}

std::vector<double> worst_excesses(const std::vector<CriterionGauge>& gauges, double wait) {
    std::vector<double> worst;
    for (const CriterionGauge& gauge : gauges) {
        const std::vector<double> excesses = gauge.excesses(wait);
        worst.resize(excesses.size());
        std::transform(worst.begin(), worst.end(), excesses.begin(), worst.begin(),
                       [](double one, double other) { return std::max(one, other); });
    }
    return worst;
}

} // namespace rpat
