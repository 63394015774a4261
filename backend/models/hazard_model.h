// A hazard-rate model is a shape (see shape_form.h) that also has:
//
//     static constexpr Wait wait;
//     T rate(double k) const;    // z_k, up to a common factor
//     T easing;                  // only with Wait::Easing
#pragma once

#include "models/shape_form.h"

#include <numbers>

namespace rpat::models {

template <class Shape>
double easing_of(const Shape& shape) {
    if constexpr (Shape::wait == Wait::Easing) {
        return value_of(shape.easing);
    } else {
        return 0;
    }
}

/// The mean of a wait that is memoryless or rising.
template <class T>
T mean_wait(Wait wait, const T& rate) {
    return wait == Wait::Rising ? sqrt(std::numbers::pi / 2 / rate) : 1.0 / rate;
}

struct HazardSummation {
    /// Flattened, so that the jets of one term never leave the registers.
    template <class T, class Shape>
    [[gnu::flatten]] static Sums<T> of(const Shape& shape, const Sample& sample) {
        if (sample.least_squares) {
            return squares<T>(shape, sample);
        }
        T log_rates = 0.0;
        T expected = 0.0;
        for (const IntervalTerm& term : sample.intervals) {
            const T rate = shape.rate(term.k);
            T final_rate = rate;
            T mean_rate = rate;
            if constexpr (Shape::wait == Wait::Easing) {
                const T eased = shape.easing * rate * term.length;
                final_rate = rate / (1.0 + eased);
                mean_rate = rate * logrel(eased);
            }
            if (term.failures > 0) {
                log_rates = log_rates + log(final_rate) * term.failures;
            }
            expected = expected + mean_rate * term.exposure;
        }
        return {log_rates, log(expected)};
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
        return {log(products), log(squared), easing_of(shape)};
    }
};

/// All of a HazardCurve that does not depend on the shape.
class WaitCurve : public HazardCurve {
public:
    WaitCurve(const Solution& solution, Wait wait, double easing, std::optional<double> total);

    [[nodiscard]] double hazard(double k, double elapsed) const final;
    [[nodiscard]] double cumulative_hazard(double k, double elapsed) const final;
    [[nodiscard]] double time_to_hazard(double k, double cumulative) const final;
    [[nodiscard]] double mtbf(double k) const final;
    [[nodiscard]] std::optional<double> total_faults() const final;

private:
    [[nodiscard]] virtual double shape_rate(double k) const = 0;

    double scale_;
    double unit_;
    Wait wait_;
    /// 0 unless `wait_` is Wait::Easing.
    double easing_;
    std::optional<double> total_;
};

template <class Shape>
class HazardShapeCurve final : public WaitCurve {
public:
    HazardShapeCurve(const Solution& solution, const Shape& shape, std::optional<double> total)
        : WaitCurve(solution, Shape::wait, easing_of(shape), total), shape_(shape) {}

private:
    [[nodiscard]] double shape_rate(double k) const override {
        return shape_.rate(k);
    }

    Shape shape_;
};

template <template <class> class Shape>
class HazardShapeForm final : public ShapeForm<Shape, HazardForm, HazardSummation> {
public:
    [[nodiscard]] Wait wait() const override {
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
