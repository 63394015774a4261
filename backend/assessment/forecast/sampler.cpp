// All paths take each step together, so that the arithmetic vectorises.
#include "assessment/forecast/sampler.h"

#include "assessment/forecast/lattice.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {
namespace {

using PathArray = Eigen::ArrayXd;

Eigen::Map<const PathArray> as_array(const std::vector<double>& values) {
    return {values.data(), static_cast<Eigen::Index>(values.size())};
}

/// See choices.h. Times are in lengths of the history.
struct Episode {
    std::size_t path = 0;
    double from = 0;
    double until = 0;
    double rate = 0;
};

std::vector<Episode> draw_episodes(const SamplePaths& grid,
                                   const std::vector<const Hypothesis*>& hypotheses,
                                   const std::optional<RateChange>& late_change, Lattice& lattice) {
    const std::vector<double> chances = lattice.uniforms();
    const std::vector<double> onsets = lattice.exponentials();
    const std::vector<double> lengths = lattice.exponentials();
    const std::vector<double> sizes = lattice.normals();

    // A pause may give way to as much again as came before it, and a surge last as long again.
    double chance = 0;
    Episode present;
    if (late_change) {
        const double age = 1 - late_change->time / grid.observed;
        const bool rose = late_change->rose();
        chance = (rose ? choices::surge_chance : choices::pause_chance) * (1 - age / (1 - age));
        present = {.until = rose ? age : 1 - age,
                   .rate = std::max(late_change->rate_before, late_change->rate_after)};
    }

    std::vector<Episode> episodes;
    for (std::size_t path = 0; path < path_count; ++path) {
        const double size = std::exp(choices::episode_sd * sizes[path]);
        if (chances[path] < chance) {
            episodes.push_back({path, 0, present.until * lengths[path], present.rate * size});
        } else if (hypotheses[path]->curve->level) {
            const double onset = onsets[path] / choices::relapse_rate;
            episodes.push_back({path, onset, onset + lengths[path],
                                choices::relapse_level * grid.found / grid.observed * size});
        }
    }
    return episodes;
}

/// Each path's rate, step by step.
class RateWalk {
public:
    RateWalk(const std::vector<const Hypothesis*>& hypotheses, const Tuning& tuning,
             Lattice& lattice)
        : hypotheses_(hypotheses), tuning_(tuning), lattice_(lattice) {
        const std::array<std::vector<double>, unknown_count> normals{
            lattice.normals(), lattice.normals(), lattice.normals(), lattice.normals()};
        const std::vector<double> rises = lattice.uniforms();

        Eigen::Matrix4d factor;
        for (std::size_t path = 0; path < path_count; ++path) {
            if (path == 0 || hypotheses[path] != hypotheses[path - 1]) {
                factor = cholesky_factor(*hypotheses[path]);
            }
            start_path(path,
                       factor * Eigen::Vector4d(normals[0][path], normals[1][path],
                                                normals[2][path], normals[3][path]),
                       rises[path] < choices::rise_chance);
        }
    }

    /// `time` is the middle of the step, in lengths of the history.
    PathArray rates_at(std::size_t step, double time) {
        const double elapsed = time - time_;
        time_ = time;
        slow_.advance(elapsed / choices::slow_drift_time, lattice_);
        fast_.advance(elapsed / choices::fast_drift_time, lattice_);

        PathArray trend(path_count);
        for (std::size_t path = 0; path < path_count; ++path) {
            trend(index(path)) = hypotheses_[path]->curve->future[step];
        }
        const double added_variance = -std::expm1(-2 * time / choices::slow_drift_time);
        const PathArray log_centre = log_level_ + power_ * (trend - trend_now_).min(ceiling_) +
                                     slow_.mean + fast_.mean -
                                     tuning_.drift_centring * added_variance * slow_.sd.square();

        // The cube turns a normal deviation into a nearly gamma factor. Real rates fall far more
        // often, and soar less often, than a log-normal factor would have it.
        constexpr double lowest_root = 0.05;
        const PathArray deviation = deviation_ + slow_.deviation + fast_.deviation;
        return log_centre.max(-500).exp() * (1 + deviation / 3).max(lowest_root).cube();
    }

private:
    /// An Ornstein-Uhlenbeck process: what is expected of it, and each path's deviation from that.
    struct Drift {
        PathArray sd{path_count};
        PathArray mean{path_count};
        PathArray deviation{path_count};

        void advance(double time_scales, Lattice& lattice) {
            const double kept = std::exp(-time_scales);
            const std::vector<double> normals = lattice.normals();
            mean *= kept;
            deviation = kept * deviation + std::sqrt(1 - kept * kept) * sd * as_array(normals);
        }
    };

    static Eigen::Index index(std::size_t path) {
        return static_cast<Eigen::Index>(path);
    }

    static Eigen::Matrix4d cholesky_factor(const Hypothesis& hypothesis) {
        // The covariance is singular where a kind of drift is absent.
        Eigen::Matrix4d covariance = 1e-10 * Eigen::Matrix4d::Identity();
        for (int row = 0; row < unknown_count; ++row) {
            covariance.row(row) += Eigen::RowVector4d(hypothesis.covariance[row].data());
        }
        return covariance.llt().matrixL();
    }

    void start_path(std::size_t path, const Eigen::Vector4d& deviation, bool may_rise) {
        const Hypothesis& hypothesis = *hypotheses_[path];
        const RateCurve& curve = *hypothesis.curve;
        const double largest_rise = std::log(choices::largest_rise);
        const double now = std::min(curve.future.front(), curve.past.back() + largest_rise);
        const double steepness = 1 + hypothesis.mean[Steepness];

        const Eigen::Index i = index(path);
        trend_now_(i) = now;
        ceiling_(i) = may_rise ? largest_rise : 0;
        power_(i) = std::max(steepness + deviation[Steepness], 0.0);
        log_level_(i) = curve.typical_log_rate + hypothesis.mean[Level] + steepness * now;
        deviation_(i) = deviation[Level] + deviation[Steepness] * now;
        slow_.sd(i) = hypothesis.noise.slow_sd;
        slow_.mean(i) = hypothesis.mean[SlowDrift];
        slow_.deviation(i) = deviation[SlowDrift];
        fast_.sd(i) = hypothesis.noise.fast_sd;
        fast_.mean(i) = hypothesis.mean[FastDrift];
        fast_.deviation(i) = deviation[FastDrift];
    }

    const std::vector<const Hypothesis*>& hypotheses_;
    const Tuning& tuning_;
    Lattice& lattice_;
    double time_ = 0;

    PathArray trend_now_{path_count};
    PathArray ceiling_{path_count};
    PathArray power_{path_count};
    PathArray log_level_{path_count};
    PathArray deviation_{path_count};
    Drift slow_;
    Drift fast_;
};

/// Failures that still come at the far end of the grid are taken never to stop.
double eventual_total(const SamplePaths& grid, std::size_t path) {
    constexpr std::size_t last_steps = 4;
    const std::size_t last = grid.expected.size() - 1;
    const double total = grid.expected[last][path];
    const double late = total - grid.expected[last - std::min(last, last_steps)][path];
    return late > 0.05 * std::max(total, 1.0) ? INFINITY : total;
}

/// Keeps the present rate, and lets it fall in proportion to the faults left.
void exhaust_known_faults(SamplePaths& grid, std::size_t path, double faults) {
    const double rate_per_fault = faults > 0 ? grid.expected[1][path] / grid.waits[1] / faults : 0;
    for (std::size_t step = 1; step < grid.expected.size(); ++step) {
        grid.expected[step][path] = -faults * std::expm1(-rate_per_fault * grid.waits[step]);
    }
    grid.paths[path].total = faults;
}

} // namespace

void draw_paths(SamplePaths& grid, const std::vector<const Hypothesis*>& hypotheses,
                const std::optional<RateChange>& late_change, const Tuning& tuning) {
    Lattice lattice;
    const std::vector<double> uniforms = Lattice(lattice).uniforms();
    const std::vector<double> normals = lattice.normals();
    RateWalk walk(hypotheses, tuning, lattice);
    const std::vector<Episode> episodes = draw_episodes(grid, hypotheses, late_change, lattice);
    const PathArray unforeseen = choices::unforeseen_faults * as_array(lattice.exponentials());

    grid.expected.assign(1, std::vector<double>(path_count));
    for (std::size_t step = 0; step + 1 < grid.waits.size(); ++step) {
        const double from = grid.waits[step] / grid.observed;
        const double until = grid.waits[step + 1] / grid.observed;
        PathArray rates = walk.rates_at(step, (from + until) / 2);
        for (const Episode& episode : episodes) {
            const double overlap = std::min(episode.until, until) - std::max(episode.from, from);
            double& rate = rates(static_cast<Eigen::Index>(episode.path));
            rate += std::max(episode.rate - rate, 0.0) * std::max(overlap, 0.0) / (until - from);
        }

        const PathArray expected = as_array(grid.expected.back()) +
                                   rates * (until - from) * grid.observed +
                                   unforeseen * (until / (1 + until) - from / (1 + from));
        grid.expected.emplace_back(expected.begin(), expected.end());
    }

    for (std::size_t path = 0; path < path_count; ++path) {
        const RateCurve& curve = *hypotheses[path]->curve;
        grid.paths.push_back({eventual_total(grid, path), curve.known_faults,
                              hypotheses[path]->noise.overdispersion, uniforms[path],
                              normals[path]});
        if (curve.known_faults && curve.runs_out) {
            exhaust_known_faults(grid, path, *curve.known_faults);
        }
    }
}

} // namespace rpat::forecasting
