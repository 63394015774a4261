#include "estimation/sketch.h"

#include "estimation/quadrature.h"

#include <algorithm>
#include <map>

namespace rpat::estimation {
namespace {

using models::IntervalTerm;
using models::PeriodTerm;
using models::RunningTotalTerm;
using models::Sample;

/// No bin spans more than a doubling, because the formulas are singular at 0.
constexpr double widest_ratio = 2;

/// Calls `take` with each run of `terms` whose positions end at `bin_end` of the run's first.
template <class Term, class Position, class BinEnd, class Take>
void for_each_bin(const std::vector<Term>& terms, Position position, BinEnd bin_end, Take take) {
    for (auto first = terms.begin(); first != terms.end();) {
        const double end = bin_end(position(*first));
        const auto last = std::partition_point(
            first + 1, terms.end(), [&](const Term& term) { return position(term) <= end; });
        take(std::span<const Term>(&*first, static_cast<std::size_t>(last - first)));
        first = last;
    }
}

template <class BinEnd>
std::vector<Node> condense(const std::vector<Node>& nodes, BinEnd bin_end) {
    std::vector<Node> condensed;
    for_each_bin(
        nodes, [](const Node& node) { return node.position; }, bin_end,
        [&](std::span<const Node> bin) { append_gauss_rule(bin, condensed); });
    return condensed;
}

/// No fitted peak is much narrower than the times' standard deviation, so nor is a bin wider.
std::vector<Node> condense_times(const std::vector<Node>& times) {
    double weight = 0;
    double sum = 0;
    double squares = 0;
    for (const Node& time : times) {
        weight += time.weight;
        sum += time.weight * time.position;
        squares += time.weight * time.position * time.position;
    }
    const double deviation = std::sqrt(std::max(0.0, squares - sum * sum / weight) / weight);
    return condense(times, [deviation](double first) {
        return std::min(first * widest_ratio, first + 0.75 * deviation);
    });
}

void sketch_failures(const Sample& sample, Sample& sketch) {
    std::vector<Node> times(sample.failures.size());
    std::transform(sample.failures.begin(), sample.failures.end(), times.begin(),
                   [](const models::FailureTerm& term) {
                       return Node{term.at.time, term.weight};
                   });
    for (const Node& node : condense_times(times)) {
        sketch.failures.push_back({models::instant_at(node.position), node.weight});
    }
}

/// Among periods of one length, a term depends only on where the period starts.
void sketch_long_periods(const std::vector<PeriodTerm>& terms, Sample& sketch) {
    constexpr double same_length = 1e-9;
    std::map<double, std::vector<Node>> starts_by_length;
    for (const PeriodTerm& term : terms) {
        const double length = term.period.width;
        auto group = starts_by_length.lower_bound(length * (1 - same_length));
        if (group == starts_by_length.end() || group->first > length * (1 + same_length)) {
            group = starts_by_length.try_emplace(length).first;
        }
        group->second.push_back({term.period.from.time, term.failures});
    }
    for (const auto& [length, starts] : starts_by_length) {
        for (const auto& [start, failures] : condense_times(starts)) {
            sketch.periods.push_back({models::span_between(start, start + length), failures});
        }
    }
}

/// A short period expects its length times the intensity at its middle, give or take a term in
/// its length squared. So periods of similar length can all be given their root mean square.
void sketch_short_periods(const std::vector<PeriodTerm>& terms, Sample& sketch) {
    struct Group {
        std::vector<Node> middles;
        double failures = 0;
        double squared_lengths = 0;
    };
    std::map<int, Group> by_octave;
    for (const auto& [period, failures] : terms) {
        Group& group = by_octave[std::ilogb(period.width)];
        group.middles.push_back({period.from.time + period.width / 2, failures});
        group.failures += failures;
        group.squared_lengths += failures * period.width * period.width;
        sketch.correction += failures * std::log(period.width);
    }
    for (const auto& [octave, group] : by_octave) {
        const double length = std::sqrt(group.squared_lengths / group.failures);
        sketch.correction -= group.failures * std::log(length);
        for (const auto& [middle, failures] : condense_times(group.middles)) {
            sketch.periods.push_back(
                {models::span_between(middle - length / 2, middle + length / 2), failures});
        }
    }
}

void sketch_periods(const Sample& sample, Sample& sketch) {
    std::vector<PeriodTerm> long_periods;
    std::vector<PeriodTerm> short_periods;
    for (const PeriodTerm& term : sample.periods) {
        (term.period.log_ratio > 0.01 ? long_periods : short_periods).push_back(term);
    }
    sketch_long_periods(long_periods, sketch);
    sketch_short_periods(short_periods, sketch);
}

/// Each bin keeps the cubic trend of its totals, read at the nodes of its quadrature rule. What
/// is lost is the scatter about that trend, which adds the same to every curve's squared error.
void sketch_running_totals(const Sample& sample, Sample& sketch) {
    const auto time_of = [](const RunningTotalTerm& term) { return term.since_start.width; };
    const double widest = time_of(sample.running_totals.back()) / 12;
    const auto bin_end = [&](double first) {
        return std::min(first * widest_ratio, first + widest);
    };
    for_each_bin(
        sample.running_totals, time_of, bin_end, [&](std::span<const RunningTotalTerm> bin) {
            if (bin.size() <= gauss_order) {
                sketch.running_totals.insert(sketch.running_totals.end(), bin.begin(), bin.end());
                return;
            }
            std::vector<Node> times;
            for (const RunningTotalTerm& term : bin) {
                times.push_back({time_of(term), term.weight});
            }
            std::vector<Node> rule;
            append_gauss_rule(times, rule);
            for (const Node& node : rule) {
                double total = 0;
                for (const RunningTotalTerm& term : bin) {
                    total += term.weight * term.total * lagrange_basis(rule, node, time_of(term));
                }
                sketch.running_totals.push_back(
                    {models::span_between(0, node.position), total / node.weight, node.weight});
            }
        });
}

/// Bins of failure numbers narrow towards both ends: N - k + 1 may reach 0 just past the last.
auto failure_number_bins(const Sample& sample) {
    const double past_last =
        sample.intervals.back().k + (sample.intervals.back().failures > 0 ? 1 : 0);
    return [past_last](double first) {
        const double shortest = first + static_cast<double>(gauss_order - 1);
        return std::max(shortest, std::min({first * widest_ratio, first + past_last / 4,
                                            past_last - (past_last - first) / widest_ratio}));
    };
}

void sketch_intervals(const Sample& sample, Sample& sketch) {
    std::vector<Node> nodes;
    std::vector<Node> rule;
    const auto condense_bin = [&](std::span<const IntervalTerm> bin, double IntervalTerm::*weight) {
        nodes.resize(bin.size());
        std::size_t count = 0;
        for (const IntervalTerm& term : bin) {
            nodes[count] = {term.k, term.*weight};
            count += term.*weight > 0 ? 1 : 0;
        }
        rule.clear();
        append_gauss_rule(std::span(nodes).first(count), rule);
        for (const Node& node : rule) {
            sketch.intervals.push_back({.k = node.position});
            sketch.intervals.back().*weight = node.weight;
        }
    };
    const auto number_of = [](const IntervalTerm& term) { return term.k; };
    for_each_bin(sample.intervals, number_of, failure_number_bins(sample),
                 [&](std::span<const IntervalTerm> bin) {
                     if (bin.size() <= 2 * gauss_order) {
                         sketch.intervals.insert(sketch.intervals.end(), bin.begin(), bin.end());
                         return;
                     }
                     condense_bin(bin, &IntervalTerm::failures);
                     condense_bin(bin, &IntervalTerm::exposure);
                 });
}

/// Here a term depends on the interval's length too, so like lengths in a bin are averaged.
void sketch_intervals_by_length(const Sample& sample, Sample& sketch) {
    const auto number_of = [](const IntervalTerm& term) { return term.k; };
    for_each_bin(sample.intervals, number_of, failure_number_bins(sample),
                 [&](std::span<const IntervalTerm> bin) {
                     std::map<int, IntervalTerm> sums_by_octave;
                     for (const IntervalTerm& term : bin) {
                         if (term.failures == 0) {
                             sketch.intervals.push_back(term);
                             continue;
                         }
                         IntervalTerm& sum = sums_by_octave[std::ilogb(term.length)];
                         sum.k += term.k;
                         sum.failures += 1;
                         sum.exposure += term.exposure;
                     }
                     for (const auto& [octave, sum] : sums_by_octave) {
                         sketch.intervals.push_back({sum.k / sum.failures, sum.failures,
                                                     sum.exposure, sum.exposure / sum.failures});
                     }
                 });
}

std::size_t term_count(const Sample& sample) {
    return sample.failures.size() + sample.periods.size() + sample.running_totals.size() +
           sample.intervals.size();
}

} // namespace

std::optional<Sample> sketch_of(const Sample& sample, models::WaitingTime wait) {
    constexpr std::size_t small_enough = 48;
    if (term_count(sample) <= small_enough) {
        return std::nullopt;
    }
    Sample sketch{.least_squares = sample.least_squares, .observed = sample.observed};
    if (!sample.failures.empty()) {
        sketch_failures(sample, sketch);
    } else if (!sample.periods.empty()) {
        sketch_periods(sample, sketch);
    } else if (!sample.running_totals.empty()) {
        sketch_running_totals(sample, sketch);
    } else if (wait == models::WaitingTime::Lomax && !sample.least_squares) {
        sketch_intervals_by_length(sample, sketch);
    } else {
        sketch_intervals(sample, sketch);
    }
    if (term_count(sketch) * 4 > term_count(sample) * 3) {
        return std::nullopt;
    }
    return sketch;
}

} // namespace rpat::estimation
