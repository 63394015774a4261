// Compares two quasi-Poisson regressions of the binned counts: one smooth trend throughout, and a
// trend that breaks off at a bin's edge, where an exponential one takes over.
#include "assessment/forecast/regime.h"

#include "assessment/forecast/bins.h"
#include "core/text.h"

#include <Eigen/Cholesky>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rpat {
namespace {

using forecasting::Bins;

constexpr int regime_terms = 5;
using RegimeTerms = Eigen::Matrix<double, regime_terms, 1>;

struct RateRegression {
    /// The failures expected in each bin.
    std::vector<double> expected;
    double deviance = 0;
};

/// Iteratively reweighted least squares. A slight ridge keeps runs of empty bins finite.
RateRegression regress_counts(const Bins& bins, const std::vector<RegimeTerms>& terms) {
    constexpr int rounds = 12;
    constexpr double ridge = 0.01;
    constexpr double largest_log_rate = 25;
    const auto share = [&](std::size_t bin) { return bins.width(bin) / bins.edges.back(); };

    RateRegression fit;
    for (const double count : bins.counts) {
        fit.expected.push_back(count + 0.5);
    }
    for (int round = 0; round < rounds; ++round) {
        Eigen::Matrix<double, regime_terms, regime_terms> normal;
        normal = ridge * decltype(normal)::Identity();
        RegimeTerms right = RegimeTerms::Zero();
        for (std::size_t bin = 0; bin < terms.size(); ++bin) {
            const double mean = fit.expected[bin];
            normal += mean * terms[bin] * terms[bin].transpose();
            right += (mean * std::log(mean / share(bin)) + bins.counts[bin] - mean) * terms[bin];
        }
        const RegimeTerms coefficients = normal.llt().solve(right);
        for (std::size_t bin = 0; bin < terms.size(); ++bin) {
            const double log_rate = coefficients.dot(terms[bin]);
            fit.expected[bin] =
                share(bin) * std::exp(std::clamp(log_rate, -largest_log_rate, largest_log_rate));
        }
    }

    for (std::size_t bin = 0; bin < terms.size(); ++bin) {
        const double count = bins.counts[bin];
        const double surprise = count > 0 ? count * std::log(count / fit.expected[bin]) : 0;
        fit.deviance += 2 * (surprise - count + fit.expected[bin]);
    }
    return fit;
}

RateRegression smooth_regression(const Bins& bins) {
    std::vector<RegimeTerms> terms;
    for (std::size_t bin = 0; bin < bins.counts.size(); ++bin) {
        const double time = bins.middle(bin) / bins.edges.back();
        terms.emplace_back(1, time, std::log(time), time * time, 0);
    }
    return regress_counts(bins, terms);
}

RateRegression broken_regression(const Bins& bins, std::size_t edge) {
    const double change = bins.edges[edge] / bins.edges.back();
    std::vector<RegimeTerms> terms;
    for (std::size_t bin = 0; bin < bins.counts.size(); ++bin) {
        const double time = bins.middle(bin) / bins.edges.back();
        if (bin < edge) {
            terms.emplace_back(1, time, std::log(time), 0, 0);
        } else {
            terms.emplace_back(0, 0, 0, 1, time - change);
        }
    }
    return regress_counts(bins, terms);
}

/// Pearson's estimate of variance over mean. A bin that is all but sure to be empty says nothing
/// of it, and counts for less.
double dispersion_around(const Bins& bins, const RateRegression& fit) {
    constexpr double informative = 0.3;
    double squares = 0;
    double freedom = -regime_terms;
    for (std::size_t bin = 0; bin < bins.counts.size(); ++bin) {
        const double residual = bins.counts[bin] - fit.expected[bin];
        squares += residual * residual / std::max(fit.expected[bin], informative);
        freedom += std::min(fit.expected[bin] / informative, 1.0);
    }
    return std::max(squares / std::max(freedom, 1.0), 1.0);
}

/// The likeliest moment of the change, within the bins on either side of `edge`.
double likeliest_moment(const History& data, const Bins& bins, std::size_t edge,
                        const RegimeChange& change) {
    constexpr int candidates = 64;
    double moment = bins.edges[edge];
    double best = -std::numeric_limits<double>::infinity();
    for (int candidate = 0; candidate <= candidates; ++candidate) {
        const double share = static_cast<double>(candidate) / candidates;
        const double time = forecasting::nearest_cut(
            data, std::lerp(bins.edges[edge - 1], bins.edges[edge + 1], share));
        const double log_likelihood =
            failures_by(data, time) * std::log(change.rate_before / change.rate_after) -
            time * (change.rate_before - change.rate_after);
        if (log_likelihood > best) {
            best = log_likelihood;
            moment = time;
        }
    }
    return moment;
}

/// The midnight that begins the day of `time`.
double day_of(const Calendar& calendar, double time) {
    // The added second keeps a midnight from being rounded into the day before.
    return std::floor((calendar.instant(time) + 1) / seconds_per_day) * seconds_per_day;
}

std::string start_value(const History& data, double time, double start) {
    if (data.calendar) {
        return format_date(day_of(*data.calendar, time));
    }
    if (data.counts) {
        return fmt::format("{:.12g}", start + time);
    }
    const double precision = std::pow(10, std::floor(std::log10(data.end / 200)));
    return fmt::format("{:.12g}", std::floor((start + time) / precision) * precision);
}

/// A first period or day with twenty times the failures of the next few, as an import leaves.
std::optional<RegimeChange> opening_heap(const History& data, double start) {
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
    return RegimeChange{span, heap / span, next / span, start_value(data, span, start), true};
}

} // namespace

std::optional<RegimeChange> find_regime_change(const History& data, double start) {
    constexpr int bin_count = 40;
    constexpr std::size_t fewest_bins = 12;
    constexpr std::size_t shortest_regime = 4;
    constexpr double fewest_before = 5;
    constexpr double fewest_after = 10;
    // Set for about one false alarm in fifty simulated histories.
    constexpr double convincing = 16;
    constexpr double smallest_jump = 2.5;

    if (std::optional<RegimeChange> heap = opening_heap(data, start)) {
        return heap;
    }
    const Bins bins = forecasting::even_bins(data, bin_count);
    if (bins.counts.size() < fewest_bins) {
        return std::nullopt;
    }

    const double total = failures_by(data, data.end);
    const RateRegression smooth = smooth_regression(bins);
    RateRegression best = smooth;
    std::size_t best_edge = 0;
    for (std::size_t edge = shortest_regime; edge + shortest_regime <= bins.counts.size(); ++edge) {
        const double before = failures_by(data, bins.edges[edge]);
        if (before < fewest_before || total - before < fewest_after) {
            continue;
        }
        if (RateRegression broken = broken_regression(bins, edge);
            broken.deviance < best.deviance) {
            best = std::move(broken);
            best_edge = edge;
        }
    }
    if (best_edge == 0 ||
        smooth.deviance - best.deviance < convincing * dispersion_around(bins, best)) {
        return std::nullopt;
    }

    RegimeChange change{.rate_before = best.expected[best_edge - 1] / bins.width(best_edge - 1),
                        .rate_after = best.expected[best_edge] / bins.width(best_edge)};
    if (std::abs(std::log(change.rate_after / change.rate_before)) < std::log(smallest_jump)) {
        return std::nullopt;
    }
    change.time = likeliest_moment(data, bins, best_edge, change);
    change.start = start_value(data, change.time, start);
    return change;
}

Diagnostic regime_diagnostic(const RegimeChange& change, const History& data) {
    // Beyond this, the lower rate is too near zero for the ratio to be known.
    constexpr double largest_told = 10;
    const bool rose = change.rate_after > change.rate_before;
    const double ratio =
        rose ? change.rate_after / change.rate_before : change.rate_before / change.rate_after;
    const std::string size = ratio > largest_told ? "more than " + format_number(largest_told)
                                                  : "about " + format_number(std::round(ratio));
    const std::string when = data.calendar ? change.start : "time " + change.start;

    Diagnostic diagnostic = warning_at(
        "data.start", "regime-change",
        rose ? fmt::format("Around {}, failures abruptly became {} times as frequent. The models "
                           "assume one steady test of one product. If a new release or test "
                           "phase began then, set `start = {}`.",
                           when, size, change.start)
             : fmt::format("Around {}, failures abruptly became {} times rarer. If testing or "
                           "reporting was cut back then, the drop is not reliability growth: set "
                           "`start = {}` to leave it out.",
                           when, size, change.start));
    if (change.follows_heap) {
        diagnostic.message = fmt::format(
            "{} came all at once at the start, before {}. If they were imported or held back, "
            "they say nothing of the failure rate: set `start = {}`.",
            count_of(failures_by(data, change.time), "failure"), when, change.start);
    }
    const Moment start = data.calendar
                             ? Moment{Moment::Kind::Date, day_of(*data.calendar, change.time)}
                             : Moment{Moment::Kind::Number, std::stod(change.start)};
    diagnostic.fixes.push_back(
        set_key("Start the analysis at " + change.start, "data.start", start));
    return diagnostic;
}

} // namespace rpat
