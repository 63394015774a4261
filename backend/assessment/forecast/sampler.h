#pragma once

#include "assessment/forecast/even_draws.h"
#include "assessment/forecast/explanation.h"
#include "assessment/forecast/futures.h"

namespace rpat::forecasting {

/// Carries explanations forward. The n-th future takes the same draws whatever its
/// explanation, so a small change in a fit makes only a small change in the forecast.
class FutureSampler {
public:
    /// `end` is the length of the history.
    FutureSampler(std::vector<double> waits, double end);

    Future draw(const Shape& shape, const Explanation& explanation);

private:
    [[nodiscard]] std::vector<double>
    expected_path(const Shape& shape, const Explanation& explanation, EvenDraws& draws) const;
    [[nodiscard]] double rate_ceiling(const Shape& shape) const;
    [[nodiscard]] double doubt_factor(double deviation, double variance) const;

    void add_unforeseen(Future& future, double draw) const;
    void exhaust_known_faults(Future& future, double faults) const;

    std::vector<double> waits_;
    double end_;
    /// The step in which the history will have doubled.
    std::size_t doubling_step_;
    std::size_t drawn_ = 0;
};

} // namespace rpat::forecasting
