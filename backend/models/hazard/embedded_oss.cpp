#include "models/families/ramp.h"

namespace rpat::models {
namespace {

template <class T>
struct EmbeddedOss {
    static constexpr std::size_t dimensions = 3;
    static constexpr WaitingTime wait = WaitingTime::Exponential;
    T alpha;
    /// The weight of the own components' term against the open-source one.
    T own;
    Ramp<T> ramp;
    /// For alpha < 0 the open-source term overflows, so it is taken relative to its last value.
    T log_last_oss;

    EmbeddedOss(const Coordinates<T>& x, const Frame& frame)
        : alpha(x[0]), own(x[1]), ramp{x[2], frame.failures},
          log_last_oss(log_oss(alpha, frame.failures)) {}

    /// The hazard is linear in the other parameters, which leaves one maximum for each alpha. A
    /// negative alpha can fit the last interval or two alone, so it needs worsening data.
    static std::vector<Coordinate> coordinates(const Frame& frame) {
        const double n = frame.failures;
        Coordinate upstream{.low = frame.worsening ? -1.0 : 0.0,
                            .high = 1,
                            .high_end = Coordinate::End::Bound,
                            .linear_width = 0.5 / n,
                            .grid = {-1},
                            .parameter = "alpha"};
        // Below 0 the term's shape depends on alpha n, and is a spike from about -10 onwards.
        for (const double alpha_n :
             {32.0, 16.0, 11.0, 8.0, 6.5, 5.2, 4.2, 3.3, 2.5, 1.8, 1.2, 0.7, 0.3}) {
            if (alpha_n < n) {
                upstream.grid.push_back(-alpha_n / n);
            }
        }
        for (const double grid_point : grid_from_zero(0.25 / n, 1, 1.7)) {
            upstream.grid.push_back(grid_point);
        }
        Coordinate steepness = Ramp<T>::coordinate(frame, "N");
        steepness.grid = {n};
        return {upstream, share_coordinate(), steepness};
    }

    /// (k - 1) log(1 - alpha e^(-alpha k))
    static T log_oss(const T& alpha, double k) {
        const T exponent = alpha * -k;
        if (value_of(exponent) > 100) {
            return (log(-alpha) + exponent) * (k - 1);
        }
        const T change = -(alpha * exp(exponent));
        return change * logrel(change) * (k - 1);
    }

    [[nodiscard]] T oss(double k) const {
        constexpr double largest_log = 200;
        const T log_relative = log_oss(alpha, k) - log_last_oss;
        return exp(value_of(log_relative) < largest_log ? log_relative : T(largest_log));
    }

    [[nodiscard]] T rate(double k) const {
        return (1.0 - own) * oss(k) + own * ramp.at(k);
    }

    /// Each of the two terms of `rate` depends on one coordinate, so a jet of one variable serves.
    [[gnu::flatten]] static Sums<Jet<3>> likelihood_jets(const Point& point, const Frame& frame,
                                                         const Sample& sample, TermCache& cache) {
        if (cache.coordinate != point[0]) {
            const EmbeddedOss<Jet<1>> by_alpha({variable_at(point[0]), 0.0, 0.0}, frame);
            cache.coordinate = point[0];
            cache.factors.resize(sample.intervals.size());
            for (std::size_t i = 0; i < sample.intervals.size(); ++i) {
                cache.factors[i] = by_alpha.oss(sample.intervals[i].k);
            }
        }
        const double share = point[1];
        const Ramp<Jet<1>> by_steepness{variable_at(point[2]), frame.failures};
        LogSum<Jet<3>> log_rates;
        Jet<3> expected;
        for (std::size_t i = 0; i < sample.intervals.size(); ++i) {
            const IntervalTerm& term = sample.intervals[i];
            const Jet<1>& upstream = cache.factors[i];
            const Jet<1> faults = by_steepness.at(term.k);
            Jet<3> z((1 - share) * upstream.value + share * faults.value);
            z.gradient = {(1 - share) * upstream.gradient[0], faults.value - upstream.value,
                          share * faults.gradient[0]};
            z.hessian = {
                (1 - share) * upstream.hessian[0], -upstream.gradient[0], 0, 0, faults.gradient[0],
                share * faults.hessian[0]};
            if (term.failures > 0) {
                log_rates.add(z, term.failures);
            }
            if (term.exposure > 0) {
                expected = expected + z * term.exposure;
            }
        }
        return {log_rates.total(), log(expected)};
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        return {(1.0 - own) * exp(-log_last_oss) / frame.unit, own * ramp.step() / frame.unit,
                value_of(own) == 1 ? T(undetermined) : alpha,
                value_of(own) == 0 ? T(undetermined) : ramp.total()};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        const auto [w1, w2, fitted_alpha, total] = values;
        const Ramp<double> faults{Ramp<T>::locate(total, frame), frame.failures};
        const double oss_part = exp(log(w1) + log_oss(fitted_alpha, frame.failures));
        const double own_part = w2 / faults.step();
        return {fitted_alpha, own_part / (oss_part + own_part), faults.steepness};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        const bool level_oss = own == 1 || alpha == 0;
        const bool level_own = own == 0 || ramp.steepness == 0;
        if (level_oss && level_own) {
            return boundary_cases::constant;
        }
        if (level_own && alpha < 0) {
            return {BoundaryKind::UpstreamRise};
        }
        if (level_own) {
            return {BoundaryKind::FlatOwnTerm};
        }
        if (own == 1) {
            return {BoundaryKind::NoUpstreamTerm, "jelinski-moranda"};
        }
        if (alpha == 0 || std::abs(alpha) == 1) {
            return {BoundaryKind::FlatUpstreamTerm};
        }
        return {};
    }
};

} // namespace

ModelInfo embedded_oss() {
    return hazard_model<EmbeddedOss>({
        .name = "embedded-oss",
        .formula = "z(k) = w1 (1 - alpha e^(-alpha k))^(k - 1) + w2 max(N - k + 1, 0)",
        .assumptions = "For porting open-source software: failures come from the upstream code, "
                       "which never runs out of them, and from N faults in your own components.",
        .parameters =
            {weight_parameter(
                 "w1",
                 "The failure rate of the open-source code at the start: the porting stability",
                 true, ParameterRole::UpstreamWeight),
             weight_parameter("w2", "The failure rate that each fault in the own components adds",
                              true, ParameterRole::OwnWeight),
             {"alpha",
              "Above 0, the upstream project has settled",
              {-1, 1},
              ParameterKind::Bounded,
              false,
              ParameterRole::UpstreamTrend},
             fault_count_parameter()},
    });
}

} // namespace rpat::models
