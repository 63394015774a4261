#pragma once

#include "estimation/observations.h"
#include "estimation/space.h"

namespace rpat::estimation {

/// What a fit maximises: the log-likelihood or, for least squares, -(n / 2) log(squared error),
/// which is the log-likelihood under normal errors. One set of tolerances then serves both.
class Objective {
public:
    /// `sample` is that of `observed`, or a sketch of it. Both outlive the objective.
    Objective(const ModelInfo& model, const Observations& observed, const models::Sample& sample,
              const Cancellation& cancellation);

    template <class T>
    struct Profiled {
        T objective;
        T log_scale;
    };

    /// At the best scale for the shape, which has a closed form.
    [[nodiscard]] Profiled<double> profiled(const models::Point& point) const;
    [[nodiscard]] Profiled<SecondOrderJet> profiled_jet(const models::Point& point) const;

    /// `profiled_jet` as a function of the position. It refers to `space` and to this objective.
    [[nodiscard]] ObjectiveFunction over(const Space& space) const;

    [[nodiscard]] double value_at(const models::Point& point, double log_scale) const;

private:
    template <class T>
    Profiled<T> profile(const models::Sums<T>& sums) const;
    template <class T>
    T objective_of_error(const T& squared_error) const;

    const models::ModelForm* form_;
    const Observations* observed_;
    const models::Sample* sample_;
    Cancellation cancellation_;
    /// Least squares: predictions are proportional to the scale to this power.
    double power_ = 1;

    /// A profile search comes back to its last few points again and again. These caches make an
    /// objective unfit for sharing between threads.
    struct Evaluated {
        std::optional<models::Point> point;
        Profiled<SecondOrderJet> result;
    };
    mutable std::array<Evaluated, 6> recent_;
    mutable std::size_t evaluations_ = 0;
    mutable models::TermCache term_cache_;
};

} // namespace rpat::estimation
