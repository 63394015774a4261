#include "models/families/ramp.h"

namespace rpat::models {
namespace {

template <class T>
struct LittlewoodVerrall {
    static constexpr std::size_t dimensions = 2;
    static constexpr WaitingTime wait = WaitingTime::Lomax;
    /// Read backwards, it is proportional to beta0 + beta1 k: flat at beta1 = 0, and steepest at
    /// beta0 = 0.
    Ramp<T> ramp;
    /// 0 where alpha is infinite.
    T frailty;

    LittlewoodVerrall(const Coordinates<T>& x, const Frame& frame)
        : ramp{x[0], frame.failures}, frailty(x[1]) {}

    static std::vector<Coordinate> coordinates(const Frame& frame) {
        return {Ramp<T>::coordinate(frame, {}), rate_coordinate({0.5})};
    }

    [[nodiscard]] T rate(double k) const {
        return 1.0 / ramp.at(ramp.failures + 1 - k);
    }

    /// With m = 1 / rate, a wait of x ends at the hazard 1 / (m + frailty x), and its mean hazard
    /// is f = logrel(frailty x / m) / m. Only m depends on the first coordinate.
    [[gnu::flatten]] static Sums<Jet<2>> likelihood_jets(const Point& point, const Frame& frame,
                                                         const Sample& sample,
                                                         TermCache& /*cache*/) {
        const Ramp<Jet<1>> by_steepness{variable_at(point[0]), frame.failures};
        LogSum<Jet<2>> log_inverse_rates;
        Jet<2> expected;
        for (const IntervalTerm& term : sample.intervals) {
            const Jet<1> m = by_steepness.at(frame.failures + 1 - term.k);
            const double x = term.length;
            Jet<2> inverse_rate = widen<2>(m) + point[1] * x;
            inverse_rate.gradient[1] = x;
            if (term.failures > 0) {
                log_inverse_rates.add(inverse_rate, term.failures);
            }

            const double first_rate = 1 / m.value;
            const double final_rate = 1 / inverse_rate.value;
            const double scaled = x * first_rate;
            const Taylor relative = logrel_taylor(point[1] * scaled);
            const double f_by_m = -first_rate * final_rate;
            Jet<2> f = widen<2>(chain(
                {first_rate * relative.value, f_by_m, -f_by_m * (first_rate + final_rate)}, m));
            f.gradient[1] = first_rate * scaled * relative.first;
            f.hessian[1] = scaled * final_rate * final_rate * m.gradient[0];
            f.hessian[2] = first_rate * scaled * scaled * relative.second;
            expected = expected + f * term.exposure;
        }
        return {-log_inverse_rates.total(), log(expected)};
    }

    [[nodiscard]] Parameters<T> parameters(const Frame& frame) const {
        const T duration = frame.unit / frailty;
        return {1.0 / frailty, ramp.at(ramp.failures + 1) * duration, ramp.step() * duration};
    }

    static Point locate(const Parameters<double>& values, const Frame& frame) {
        const double first = values[1] + values[2];
        const double steepness = frame.failures * (values[2] / first);
        return {steepness, frame.unit / (first * (1 + steepness / 2))};
    }

    [[nodiscard]] BoundaryCase boundary_case() const {
        if (ramp.steepness == 0) {
            return frailty == 0 ? boundary_cases::constant
                                : BoundaryCase{BoundaryKind::NoGainFromFixes};
        }
        if (frailty == 0) {
            return {BoundaryKind::NoFrailty};
        }
        if (ramp.steepness == ramp.failures) {
            return {BoundaryKind::ProportionalIntervals};
        }
        return {};
    }
};

} // namespace

ModelInfo littlewood_verrall() {
    return hazard_model<LittlewoodVerrall>({
        .name = "littlewood-verrall",
        .formula = "z(k, x) = alpha / (x + beta0 + beta1 k), x the time since the last failure",
        .assumptions = "A fix probably helps but may not, so intervals vary widely and a long "
                       "quiet spell is itself good news.",
        .parameters =
            {factor_parameter(
                 "alpha", "How predictable the intervals are; at 1 or less their mean is infinite"),
             weight_parameter("beta0", "Sets the length of the first intervals", false),
             weight_parameter("beta1", "How much each fix adds to it", false)},
    });
}

} // namespace rpat::models
