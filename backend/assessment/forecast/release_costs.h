// C(T) = c1 T + c2 m(T) + c3 (m(T + lifetime) - m(T)), with m(T) the failures already seen plus
// those that a future expects.
#pragma once

#include "assessment/forecast/futures.h"
#include "core/history.h"
#include "core/settings.h"

namespace rpat::forecasting {

class ReleaseCosts {
public:
    ReleaseCosts(const Futures& futures, const History& data, const CostSettings& cost);

    /// The total cost of a release after `wait`.
    [[nodiscard]] Spread after(double wait, double level) const;

    /// The wait from `earliest` on with the lowest median cost. Infinite if none is in sight.
    [[nodiscard]] double cheapest_wait(double earliest) const;

    /// The wait that will prove, in hindsight, to have been the cheapest.
    [[nodiscard]] Spread hindsight_wait(double level) const;

private:
    struct Moments {
        double wait = 0;
        GridPlace release;
        GridPlace retirement;
    };

    [[nodiscard]] Moments moments_of(double wait) const;
    [[nodiscard]] double varying_cost(const Future& future, const Moments& moments) const;
    [[nodiscard]] std::vector<double> costs_at(const Moments& moments) const;
    [[nodiscard]] double lowest_point(const std::vector<double>& costs, std::size_t first) const;

    const Futures& futures_;
    CostSettings cost_;
    /// Of the testing and fixing so far.
    double spent_;
    /// For each step in sight.
    std::vector<Moments> steps_;
    /// The median cost at each step.
    std::vector<double> medians_;
};

} // namespace rpat::forecasting
