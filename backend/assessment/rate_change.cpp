#include "assessment/rate_change.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat {
namespace {

constexpr int rate_terms = 5;
using RateTerms = Eigen::Matrix<double, rate_terms, 1>;

struct RateRegression {
    /// The failures expected in each period.
    std::vector<double> expected;
    double deviance = 0;
};

/// The regressors of a period's log rate. Without a break, `first_after` is past the last period.
RateTerms terms_of(const PeriodCounts& periods, std::size_t period, std::size_t first_after,
                   Baseline baseline) {
    const double end = periods.period_ends.back();
    const double time = periods.middle(period) / end;
    const double sloped = baseline == Baseline::Level ? 0 : 1;
    const double curved = baseline == Baseline::Curved ? 1 : 0;
    if (period >= first_after) {
        return {0, 0, 0, 1, curved * (time - periods.start(first_after) / end)};
    }
    const double unbroken = first_after < periods.counts.size() ? 0 : 1;
    return {1, sloped * time, curved * std::log(time), unbroken * curved * time * time, 0};
}

/// Iteratively reweighted least squares. A slight ridge keeps runs of empty periods finite.
RateRegression regress_counts(const PeriodCounts& periods, std::size_t first_after,
                              Baseline baseline) {
    constexpr int most_rounds = 15;
    constexpr double ridge = 0.01;
    constexpr double largest_log_rate = 25;
    const std::vector<double>& counts = periods.counts;

    RateRegression fit;
    std::vector<RateTerms> terms;
    std::vector<double> shares;
    std::vector<double> log_rates;
    for (std::size_t period = 0; period < counts.size(); ++period) {
        terms.push_back(terms_of(periods, period, first_after, baseline));
        shares.push_back(periods.width(period) / periods.period_ends.back());
        fit.expected.push_back(counts[period] + 0.5);
        log_rates.push_back(std::log(fit.expected.back() / shares.back()));
    }

    double moved = 1;
    for (int round = 0; round < most_rounds && moved > 1e-3; ++round) {
        Eigen::Matrix<double, rate_terms, rate_terms> normal;
        normal = ridge * decltype(normal)::Identity();
        RateTerms right = RateTerms::Zero();
        for (std::size_t period = 0; period < counts.size(); ++period) {
            const double mean = fit.expected[period];
            normal += mean * terms[period] * terms[period].transpose();
            right += (mean * log_rates[period] + counts[period] - mean) * terms[period];
        }
        const RateTerms coefficients = normal.llt().solve(right);
        moved = 0;
        for (std::size_t period = 0; period < counts.size(); ++period) {
            log_rates[period] =
                std::clamp(coefficients.dot(terms[period]), -largest_log_rate, largest_log_rate);
            const double mean = shares[period] * std::exp(log_rates[period]);
            moved = std::max(moved, std::abs(mean - fit.expected[period]));
            fit.expected[period] = mean;
        }
    }

    for (std::size_t period = 0; period < counts.size(); ++period) {
        const double count = counts[period];
        const double surprise = count > 0 ? count * std::log(count / fit.expected[period]) : 0;
        fit.deviance += 2 * (surprise - count + fit.expected[period]);
    }
    return fit;
}

/// Pearson's estimate of variance over mean. A period that is all but sure to be empty says
/// nothing of it, and counts for less.
double dispersion_around(const PeriodCounts& periods, const RateRegression& fit) {
    constexpr double informative = 0.3;
    double squares = 0;
    double freedom = -rate_terms;
    for (std::size_t period = 0; period < periods.counts.size(); ++period) {
        const double residual = periods.counts[period] - fit.expected[period];
        squares += residual * residual / std::max(fit.expected[period], informative);
        freedom += std::min(fit.expected[period] / informative, 1.0);
    }
    return std::max(squares / std::max(freedom, 1.0), 1.0);
}

double log_ratio_of(const RateChange& change) {
    return std::log(change.rate_after / change.rate_before);
}

/// The likeliest moment of the change, within the periods on either side of it.
double likeliest_moment(const History& data, double from, double until, const RateChange& change) {
    constexpr int candidates = 64;
    double moment = change.time;
    double best = -std::numeric_limits<double>::infinity();
    for (int candidate = 0; candidate <= candidates; ++candidate) {
        const double share = static_cast<double>(candidate) / candidates;
        const double time = nearest_cut(data, std::lerp(from, until, share));
        const double log_likelihood = -failures_by(data, time) * log_ratio_of(change) -
                                      time * (change.rate_before - change.rate_after);
        if (log_likelihood > best) {
            best = log_likelihood;
            moment = time;
        }
    }
    return moment;
}

/// A first period or day with twenty times the failures of the next few, as an import leaves.
std::optional<RegimeChange> opening_heap(const History& data) {
    constexpr double heap_ratio = 20;
    constexpr double fewest_later = 10;

    double span =
        data.calendar ? seconds_per_day / data.calendar->seconds_per_unit : data.end / 200;
    if (data.counts && !data.counts->period_ends.empty()) {
        span = data.counts->period_ends.front();
    }
    const double heap = failures_by(data, span);
    const double soon = failures_by(data, 4 * span);
    const double next = std::max((soon - heap) / 3, 1.0);
    if (heap < heap_ratio * next || failures_by(data, data.end) - soon < fewest_later) {
        return std::nullopt;
    }
    return RegimeChange{{span, heap / span, next / span}, true};
}

std::optional<RegimeChange> clearest_break(const History& data) {
    constexpr int period_count = 40;
    constexpr std::size_t fewest_periods = 12;
    constexpr std::size_t shortest_regime = 4;
    constexpr double fewest_before = 5;
    constexpr double fewest_after = 10;
    // Set for about one false alarm in fifty simulated histories.
    constexpr double convincing = 4;
    constexpr double smallest_jump = 2.5;

    const PeriodCounts periods = count_between(data, even_ends(data.end, period_count));
    const std::size_t count = periods.counts.size();
    if (count < fewest_periods) {
        return std::nullopt;
    }
    RateChange best;
    std::size_t best_period = 0;
    for (std::size_t period = shortest_regime; period + shortest_regime <= count; ++period) {
        const double before = failures_by(data, periods.start(period));
        if (before < fewest_before || failures_by(data, data.end) - before < fewest_after) {
            continue;
        }
        const RateChange change = test_rate_change(periods, period, Baseline::Curved);
        if (change.significance > best.significance) {
            best = change;
            best_period = period;
        }
    }
    if (best.significance < convincing || std::abs(log_ratio_of(best)) < std::log(smallest_jump)) {
        return std::nullopt;
    }
    best.time = likeliest_moment(data, periods.start(best_period - 1),
                                 periods.period_ends[best_period], best);
    return RegimeChange{best};
}

/// The first time by which `failures` had been counted.
double time_of_failure(const History& data, double failures) {
    if (!data.counts) {
        return data.times.value()[static_cast<std::size_t>(failures) - 1];
    }
    std::size_t period = 0;
    for (double total = data.counts->counts[0]; total < failures;) {
        total += data.counts->counts[++period];
    }
    return data.counts->period_ends[period];
}

/// Tests what came after `cut` against the trend shortly before. The periods before it are about
/// as long as the one after, so that a silence like earlier ones, such as a weekend, is no
/// surprise.
RateChange test_ending(const History& data, double cut) {
    constexpr int periods_before = 16;
    constexpr double fewest_before = 40;

    const double spare = failures_by(data, cut) - fewest_before;
    const double from = std::min(spare >= 1 ? time_of_failure(data, spare) : 0,
                                 std::max(cut - periods_before * (data.end - cut), cut / 2));
    const History recent = from > 0 ? history_after(data, from) : data;
    const PeriodCounts periods =
        count_between(recent, even_ends(recent.end - (data.end - cut), periods_before));
    if (periods.counts.size() < 3 || cut >= data.end) {
        return {};
    }
    RateChange change = test_rate_change(periods, periods.counts.size() - 1, Baseline::Exponential);
    change.time = cut;
    return change;
}

} // namespace

RateChange test_rate_change(const PeriodCounts& periods, std::size_t first_after,
                            Baseline baseline) {
    const RateRegression unbroken = regress_counts(periods, periods.counts.size(), baseline);
    const RateRegression broken = regress_counts(periods, first_after, baseline);
    // Whatever the baseline, a trend must not pass for noise.
    const double dispersion =
        dispersion_around(periods, baseline == Baseline::Curved
                                       ? broken
                                       : regress_counts(periods, first_after, Baseline::Curved));

    return {periods.start(first_after),
            broken.expected[first_after - 1] / periods.width(first_after - 1),
            broken.expected[first_after] / periods.width(first_after),
            std::sqrt(std::max(unbroken.deviance - broken.deviance, 0.0) / dispersion)};
}

std::optional<RegimeChange> find_regime_change(const History& data) {
    if (std::optional<RegimeChange> heap = opening_heap(data)) {
        return heap;
    }
    std::optional<RegimeChange> change = clearest_break(observed_part(data));
    if (change) {
        change->time += data.observed_from.value_or(0);
    }
    return change;
}

std::optional<RateChange> find_late_change(const History& data) {
    // Each test raises a false alarm in about one simulated history in two hundred.
    constexpr double convincing = 3.2;
    constexpr double smallest_surge = 4;
    constexpr double fewest_in_surge = 4;

    const double total = failures_by(data, data.end);
    const RateChange stop = test_ending(data, time_of_failure(data, total));
    if (stop.significance >= convincing && !stop.rose()) {
        return stop;
    }

    std::optional<RateChange> surge;
    for (const double share : {0.05, 0.02, 0.005}) {
        double cut = nearest_cut(data, (1 - share) * data.end);
        if (data.counts) {
            cut = std::min(cut, data.counts->start(data.counts->counts.size() - 1));
        }
        const RateChange change = test_ending(data, cut);
        if (total - failures_by(data, cut) >= fewest_in_surge &&
            change.rate_after >= smallest_surge * change.rate_before &&
            change.significance >= (surge ? surge->significance : convincing)) {
            surge = change;
        }
    }
    return surge;
}

} // namespace rpat
