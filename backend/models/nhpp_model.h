// An NHPP model is a shape (see shape_form.h) that also has, up to a common factor:
//
//     T log_intensity(const Instant&) const;
//     T log_expected(const TimeSpan&) const;    // the log of the intensity's integral
#pragma once

#include "models/shape_form.h"

namespace rpat::models {

/// A shape's fault total at scale 1. Infinite if failures never run out.
template <class Shape>
auto total_of(const Shape& shape) {
    return exp(shape.log_expected(span_between(0, infinity)));
}

struct NhppSummation {
    template <class T, class Shape>
    static Sums<T> of(const Shape& shape, const Sample& sample) {
        const T log_expected = shape.log_expected(sample.observed);
        if (sample.least_squares) {
            return squares(shape, sample, log_expected);
        }
        T log_rates = log_intensities<T>(shape, sample) + sample.correction;
        for (const PeriodTerm& term : sample.periods) {
            log_rates = log_rates + shape.log_expected(term.period) * term.failures;
        }
        return {log_rates, log_expected};
    }

    /// Flattened, so that the jets of one term never leave the registers.
    template <class T, class Shape>
    [[gnu::flatten]] static T log_intensities(const Shape& shape, const Sample& sample) {
        T sum = 0.0;
        for (const FailureTerm& term : sample.failures) {
            sum = sum + shape.log_intensity(term.at) * term.weight;
        }
        return sum;
    }

    /// Summed as shares of the final total, which cannot overflow.
    template <class T, class Shape>
    static Sums<T> squares(const Shape& shape, const Sample& sample, const T& log_expected) {
        T products = 0.0;
        T squared = 0.0;
        for (const RunningTotalTerm& term : sample.running_totals) {
            const T share = exp(shape.log_expected(term.since_start) - log_expected);
            products = products + share * (term.weight * term.total);
            squared = squared + share * share * term.weight;
        }
        return {log(products) + log_expected, log(squared) + log_expected * 2.0};
    }
};

template <class Shape>
class NhppShapeCurve final : public NhppCurve {
public:
    NhppShapeCurve(const Solution& solution, std::optional<double> total)
        : shape_(solution.point, solution.frame), unit_(solution.frame.unit),
          log_scale_(solution.log_scale), total_(total) {}

    [[nodiscard]] double mean_value(double time) const override {
        return expected_between(0, time);
    }

    [[nodiscard]] double expected_between(double from, double to) const override {
        if (!(to > from)) {
            return 0;
        }
        if (to == infinity && !total_) {
            return infinity;
        }
        return exp(log_scale_ + shape_.log_expected(span_between(from / unit_, to / unit_)));
    }

    /// Some intensities are infinite at time 0, so it is read a moment later.
    [[nodiscard]] double intensity(double time) const override {
        constexpr double first_moment = 1e-12;
        const Instant at = instant_at(time > 0 ? time / unit_ : first_moment);
        return exp(log_scale_ + shape_.log_intensity(at)) / unit_;
    }

    [[nodiscard]] std::optional<double> total_faults() const override {
        return total_;
    }

private:
    Shape shape_;
    double unit_;
    double log_scale_;
    std::optional<double> total_;
};

template <template <class> class Shape>
class NhppShapeForm final : public ShapeForm<Shape, NhppForm, NhppSummation> {
public:
    [[nodiscard]] SecondOrderJet log_remaining(const Point& point,
                                               const Frame& frame) const override {
        const TimeSpan future = span_between(frame.end, infinity);
        return widen<max_parameters>(this->jet_shape(point, frame).log_expected(future));
    }

    [[nodiscard]] std::shared_ptr<const NhppCurve>
    curve(const Solution& solution, std::optional<double> total_faults) const override {
        return std::make_shared<NhppShapeCurve<Shape<double>>>(solution, total_faults);
    }
};

template <template <class> class Shape>
ModelInfo nhpp_model(ModelInfo info) {
    static const NhppShapeForm<Shape> form;
    info.family = Family::Nhpp;
    info.form = &form;
    return info;
}

} // namespace rpat::models
