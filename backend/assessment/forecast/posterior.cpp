// A Kalman filter on the log rate, with a Laplace approximation to each period's count. It runs
// for every amount of noise at once, one in each lane of an array.
#include "assessment/forecast/posterior.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {
namespace {

constexpr int lane_count =
    static_cast<int>(choices::overdispersions.size() * choices::slow_drift_sds.size() *
                     choices::fast_drift_sds.size());
using Lanes = Eigen::Array<double, lane_count, 1>;

/// The variance of a unit Ornstein-Uhlenbeck process's average over `span` of its time scales.
double averaged_variance(double span) {
    return span < 1e-4 ? 1 : 2 * (span + std::expm1(-span)) / (span * span);
}

/// log Gamma(size + count) - log Gamma(size), by Stirling's series four steps further on.
Lanes log_rising_factorial(const Lanes& size, double count) {
    const auto four_terms = [](const Lanes& x) -> Lanes { return x * (x + 1) * (x + 2) * (x + 3); };
    const Lanes low = size + 4;
    const Lanes high = low + count;
    return (high - 0.5) * high.log() - (low - 0.5) * low.log() - count - count / (12 * high * low) -
           (four_terms(size + count) / four_terms(size)).log();
}

class RateFilter {
public:
    RateFilter(const std::vector<Hypothesis>& hypotheses, const Tuning& tuning) {
        // The negative binomial is all but Poisson here, and needs no formula of its own.
        constexpr double least_overdispersion = 1e-3;
        for (int lane = 0; lane < lane_count; ++lane) {
            const Noise& noise = hypotheses[lane].noise;
            overdispersion_[lane] = std::max(noise.overdispersion, least_overdispersion);
            slow_variance_[lane] = noise.slow_sd * noise.slow_sd;
            fast_variance_[lane] = noise.fast_sd * noise.fast_sd;
        }
        log_dispersion_ = (1 + overdispersion_).log();
        log_odds_ = overdispersion_.log() - log_dispersion_;

        mean_.fill(Lanes::Zero());
        covariance_.fill(mean_);
        covariance_[Level][Level] = choices::level_sd * choices::level_sd;
        covariance_[Steepness][Steepness] = tuning.steepness_sd * tuning.steepness_sd;
        covariance_[SlowDrift][SlowDrift] = slow_variance_;
        covariance_[FastDrift][FastDrift] = fast_variance_;
    }

    void advance(double time) {
        const std::array<double, unknown_count> kept{1, 1,
                                                     std::exp(-time / choices::slow_drift_time),
                                                     std::exp(-time / choices::fast_drift_time)};
        for (int row = SlowDrift; row < unknown_count; ++row) {
            mean_[row] *= kept[row];
            for (int column = 0; column <= row; ++column) {
                covariance_[row][column] *= kept[row] * kept[column];
            }
        }
        covariance_[SlowDrift][SlowDrift] += slow_variance_ * (1 - std::pow(kept[SlowDrift], 2));
        covariance_[FastDrift][FastDrift] += fast_variance_ * (1 - std::pow(kept[FastDrift], 2));
    }

    /// Takes in a period's count, of which the curve `expected` so many at its `log_rate`, and
    /// returns the log probability that it had.
    Lanes observe(double count, double expected, double log_rate, double width) {
        // Fast drift averages out over a wide period. The part of that average which its value
        // at the middle does not explain is the period's own noise.
        const double span = width / choices::fast_drift_time;
        const double fast_loading = -std::expm1(-span / 2) / (span / 2);
        const std::array<double, unknown_count> loading{1, log_rate, 1, fast_loading};

        std::array<Lanes, unknown_count> link;
        Lanes departure = Lanes::Zero();
        Lanes variance =
            fast_variance_ * std::max(averaged_variance(span) - fast_loading * fast_loading, 0.0);
        for (int row = 0; row < unknown_count; ++row) {
            link[row].setZero();
            for (int column = 0; column < unknown_count; ++column) {
                link[row] += loading[column] * covariance(row, column);
            }
            departure += loading[row] * mean_[row];
            variance += loading[row] * link[row];
        }

        const Lanes precision = variance.max(1e-12).inverse();
        const Update update =
            update_by(count, expected * departure.min(50).max(-150).exp(), precision);
        const Lanes gain = precision * update.shift;
        const Lanes shrinkage = precision * (1 - precision * update.variance);
        for (int row = 0; row < unknown_count; ++row) {
            mean_[row] += gain * link[row];
            for (int column = 0; column <= row; ++column) {
                covariance_[row][column] -= shrinkage * link[row] * link[column];
            }
        }
        return update.log_evidence;
    }

    void describe(Hypothesis& hypothesis, int lane) const {
        for (int row = 0; row < unknown_count; ++row) {
            hypothesis.mean[row] = mean_[row][lane];
            for (int column = 0; column < unknown_count; ++column) {
                hypothesis.covariance[row][column] = covariance(row, column)[lane];
            }
        }
    }

private:
    /// The posterior of one period's log rate, as a shift from its prior mean.
    struct Update {
        Lanes shift;
        Lanes variance;
        Lanes log_evidence;
    };

    /// Starts from the mode that a gamma prior would give, and takes one Newton step.
    [[nodiscard]] Update update_by(double count, const Lanes& predicted,
                                   const Lanes& precision) const {
        const Lanes weight = (1 + overdispersion_).inverse();
        const Lanes ratio = (precision + weight * count) / (precision + weight * predicted);
        const Lanes start = ratio.log();
        const Lanes mean = predicted * ratio;
        const Lanes information = weight * mean;
        const Lanes variance = (precision + information).inverse();
        const Lanes gradient = weight * count - information - precision * start;
        const Lanes step = (gradient * variance).min(1).max(-1);
        // A count's likelihood is skewed, which puts the mean below the mode.
        const Lanes skew = information * variance * variance.min(1) / 2;

        const Lanes size = mean / overdispersion_;
        Lanes log_likelihood = -size * log_dispersion_;
        if (count > 0) {
            log_likelihood += log_rising_factorial(size, count) + count * log_odds_;
        }
        return {start + step - skew, variance,
                log_likelihood +
                    (gradient * step - precision * start.square() + (precision * variance).log()) /
                        2};
    }

    /// Only the lower triangle is kept up.
    [[nodiscard]] const Lanes& covariance(int row, int column) const {
        return covariance_[std::max(row, column)][std::min(row, column)];
    }

    Lanes overdispersion_;
    Lanes log_dispersion_;
    Lanes log_odds_;
    Lanes slow_variance_;
    Lanes fast_variance_;
    std::array<Lanes, unknown_count> mean_;
    std::array<std::array<Lanes, unknown_count>, unknown_count> covariance_;
};

std::vector<Hypothesis> prior_hypotheses(const RateCurve& curve, const Tuning& tuning) {
    const double penalty = (curve.free_parameters > 1 ? choices::trend_penalty : 0) +
                           tuning.shape_penalty * std::max(curve.free_parameters - 2, 0);
    std::vector<Hypothesis> hypotheses;
    for (const auto& slow : choices::slow_drift_sds) {
        for (const auto& fast : choices::fast_drift_sds) {
            for (const auto& overdispersion : choices::overdispersions) {
                const bool poisson = slow.value + fast.value + overdispersion.value == 0;
                const double weight = slow.weight * fast.weight * overdispersion.weight *
                                      (poisson ? choices::poisson_odds : 1);
                hypotheses.push_back({&curve,
                                      {overdispersion.value, slow.value, fast.value},
                                      std::log(weight) - penalty});
            }
        }
    }
    return hypotheses;
}

} // namespace

PeriodCounts forecast_periods(const History& data) {
    constexpr int most_halvings = 10;
    constexpr double few_failures = 5;

    std::vector<double> cuts;
    for (double age = choices::narrowest_period; age < 1 - choices::widest_period / 2;
         age += std::clamp(choices::period_per_age * age, choices::narrowest_period,
                           choices::widest_period)) {
        cuts.push_back((1 - age) * data.end);
    }
    const double crowded =
        std::max(few_failures, choices::crowded_share * failures_by(data, data.end));
    for (int halving = 0; halving < most_halvings && failures_by(data, cuts.back()) > crowded;
         ++halving) {
        cuts.push_back(cuts.back() / 2);
    }

    PeriodCounts periods = count_between(data, std::move(cuts));
    if (data.observed_from) {
        // The reports that open the observation mark its start, and say nothing of the rate.
        periods.counts.front() -= failures_by(data, 0);
    }
    return periods;
}

std::vector<Hypothesis> weigh_hypotheses(const RateCurve& curve, const PeriodCounts& periods,
                                         const Tuning& tuning) {
    std::vector<Hypothesis> hypotheses = prior_hypotheses(curve, tuning);
    RateFilter filter(hypotheses, tuning);
    Lanes log_evidence = Lanes::Zero();

    const double end = periods.period_ends.back();
    double time = 0;
    for (std::size_t period = 0; period < periods.counts.size(); ++period) {
        const double middle = periods.middle(period) / end;
        filter.advance(middle - time);
        time = middle;
        log_evidence += filter.observe(periods.counts[period], curve.expected[period],
                                       curve.past[period], periods.width(period) / end);
    }
    filter.advance(1 - time);

    for (int lane = 0; lane < lane_count; ++lane) {
        filter.describe(hypotheses[lane], lane);
        hypotheses[lane].log_weight += log_evidence[lane];
    }
    std::erase_if(hypotheses, [](const Hypothesis& one) { return !std::isfinite(one.log_weight); });
    return hypotheses;
}

double drift_within_history(const Noise& noise) {
    const auto within = [](double sd, double time) {
        return sd * sd * (1 - averaged_variance(1 / time));
    };
    return std::sqrt(within(noise.slow_sd, choices::slow_drift_time) +
                     within(noise.fast_sd, choices::fast_drift_time));
}

} // namespace rpat::forecasting
