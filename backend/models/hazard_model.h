// A hazard-rate model is a shape (see shape_form.h) that also has:
//
//     static constexpr WaitingTime wait;
//     T rate(double k) const;    // z_k, up to a common factor
//     T frailty;                 // only with WaitingTime::Lomax
#pragma once

#include "models/math/log_sum.h"
#include "models/shape_form.h"

#include <numbers>

namespace rpat::models {

template <class Shape>
double frailty_of(const Shape& shape) {
    if constexpr (Shape::wait == WaitingTime::Lomax) {
        return value_of(shape.frailty);
    } else {
        return 0;
    }
}

/// The mean of a wait that is exponential or Rayleigh.
template <class T>
T mean_wait(WaitingTime wait, const T& rate) {
    return wait == WaitingTime::Rayleigh ? sqrt(std::numbers::pi / 2 / rate) : 1.0 / rate;
}

struct HazardSummation {
    /// Flattened, so that the jets of one term never leave the registers.
    template <class T, class Shape>
    [[gnu::flatten]] static Sums<T> of(const Shape& shape, const Sample& sample) {
        if (sample.least_squares) {
            return squares<T>(shape, sample);
        }
        LogSum<T> log_rates;
        T expected = 0.0;
        for (const IntervalTerm& term : sample.intervals) {
            const T rate = shape.rate(term.k);
            T final_rate = rate;
            T mean_rate = rate;
            if constexpr (Shape::wait == WaitingTime::Lomax) {
                const T decay = shape.frailty * rate * term.length;
                final_rate = rate / (1.0 + decay);
                mean_rate = rate * logrel(decay);
            }
            if (term.failures > 0) {
                log_rates.add(final_rate, term.failures);
            }
            expected = expected + mean_rate * term.exposure;
        }
        return {log_rates.total(), log(expected)};
    }

    template <class T, class Shape>
    static Sums<T> squares(const Shape& shape, const Sample& sample) {
        T products = 0.0;
        T squared = 0.0;
        for (const IntervalTerm& term : sample.intervals) {
            const T mean = mean_wait(Shape::wait, shape.rate(term.k));
            products = products + mean * term.exposure;
            squared = squared + mean * mean * term.failures;
        }
        return {log(products), log(squared), frailty_of(shape)};
    }
};

/// All of a HazardCurve that does not depend on the shape.
class WaitCurve : public HazardCurve {
public:
    WaitCurve(const Solution& solution, WaitingTime wait, double frailty,
              std::optional<double> total);

    [[nodiscard]] double hazard(double k, double elapsed) const final;
    [[nodiscard]] double cumulative_hazard(double k, double elapsed) const final;
    [[nodiscard]] double time_to_hazard(double k, double cumulative) const final;
    [[nodiscard]] double mtbf(double k) const final;
    [[nodiscard]] std::optional<double> total_faults() const final;

private:
    [[nodiscard]] virtual double shape_rate(double k) const = 0;

    double scale_;
    double unit_;
    WaitingTime wait_;
    /// 0 unless `wait_` is WaitingTime::Lomax.
    double frailty_;
    std::optional<double> total_;
};

template <class Shape>
class HazardShapeCurve final : public WaitCurve {
public:
    HazardShapeCurve(const Solution& solution, const Shape& shape, std::optional<double> total)
        : WaitCurve(solution, Shape::wait, frailty_of(shape), total), shape_(shape) {}

private:
    [[nodiscard]] double shape_rate(double k) const override {
        return shape_.rate(k);
    }

    Shape shape_;
};

template <template <class> class Shape>
class HazardShapeForm final : public ShapeForm<Shape, HazardForm, HazardSummation> {
public:
    [[nodiscard]] WaitingTime wait() const override {
        return Shape<double>::wait;
    }

    [[nodiscard]] std::shared_ptr<const HazardCurve>
    curve(const Solution& solution, std::optional<double> total_faults) const override {
        const Shape<double> shape(solution.point, solution.frame);
        return std::make_shared<HazardShapeCurve<Shape<double>>>(solution, shape, total_faults);
    }
};

template <template <class> class Shape>
ModelInfo hazard_model(ModelInfo info) {
    static const HazardShapeForm<Shape> form;
    info.family = Family::Hazard;
    info.form = &form;
    return info;
}

} // namespace rpat::models
