// A model with its parameters filled in, in the data's own time unit. Every measure is computed
// from one of these two interfaces, so it works for every model.
#pragma once

#include <optional>

namespace rpat {

/// A non-homogeneous Poisson process.
class NhppCurve {
public:
    virtual ~NhppCurve() = default;

    /// m(t): the failures expected by `time`.
    [[nodiscard]] virtual double mean_value(double time) const = 0;
    /// m(to) - m(from), without cancellation far into the tail. `to` may be infinite.
    [[nodiscard]] virtual double expected_between(double from, double to) const = 0;
    [[nodiscard]] virtual double intensity(double time) const = 0;
    /// Empty when failures never run out.
    [[nodiscard]] virtual std::optional<double> total_faults() const = 0;
};

/// A hazard for each interval between failures. `k` counts from 1 and may exceed the data, where
/// a model that has run out of faults has hazard 0 and an infinite MTBF.
class HazardCurve {
public:
    virtual ~HazardCurve() = default;

    /// The hazard of the k-th failure, `elapsed` after the one before.
    [[nodiscard]] virtual double hazard(double k, double elapsed) const = 0;
    /// -log R_k(elapsed)
    [[nodiscard]] virtual double cumulative_hazard(double k, double elapsed) const = 0;
    /// The inverse of `cumulative_hazard`.
    [[nodiscard]] virtual double time_to_hazard(double k, double cumulative) const = 0;
    /// The mean of the k-th interval. May be infinite.
    [[nodiscard]] virtual double mtbf(double k) const = 0;
    /// N. Empty when the model has none, or when it is unbounded.
    [[nodiscard]] virtual std::optional<double> total_faults() const = 0;
};

} // namespace rpat
