#include "estimation/objective.h"

namespace rpat::estimation {

using models::exp;
using models::log;

Objective::Objective(const ModelInfo& model, const Observations& observed,
                     const models::Sample& sample, const Cancellation& cancellation)
    : form_(model.form), observed_(&observed), sample_(&sample), cancellation_(cancellation) {
    if (model.family == Family::Hazard) {
        power_ = form_->wait() == models::WaitingTime::Rayleigh ? -0.5 : -1;
    }
}

/// The floor keeps an exact fit finite, and above the rounding of the sums.
template <class T>
T Objective::objective_of_error(const T& squared_error) const {
    return log(squared_error + 1e-9 * observed_->squares) * (observed_->values / -2);
}

template <class T>
Objective::Profiled<T> Objective::profile(const models::Sums<T>& sums) const {
    cancellation_.check();
    if (sample_->least_squares) {
        const T explained = exp(sums.data_term * 2.0 - sums.log_normaliser);
        const T log_scale = (sums.data_term - sums.log_normaliser) / power_;
        return {objective_of_error(observed_->squares - explained),
                sums.frailty > 0 ? log(exp(log_scale) + sums.frailty) : log_scale};
    }
    // The best scale makes the failures expected equal those seen.
    const double failures = observed_->frame.failures;
    const T log_scale = log(failures) - sums.log_normaliser;
    return {sums.data_term + (log_scale - 1.0) * failures + observed_->constant, log_scale};
}

Objective::Profiled<double> Objective::profiled(const models::Point& point) const {
    return profile(form_->sums(point, observed_->frame, *sample_));
}

Objective::Profiled<SecondOrderJet> Objective::profiled_jet(const models::Point& point) const {
    for (const Evaluated& earlier : recent_) {
        if (earlier.point == point) {
            return earlier.result;
        }
    }
    Evaluated& oldest = recent_[evaluations_++ % recent_.size()];
    oldest = {point, profile(form_->jet_sums(point, observed_->frame, *sample_, term_cache_))};
    return oldest.result;
}

ObjectiveFunction Objective::over(const Space& space) const {
    return [this, &space](const Position& position) {
        const models::Point point = space.point_at(position);
        return space.by_position(profiled_jet(point).objective, point);
    };
}

double Objective::value_at(const models::Point& point, double log_scale) const {
    cancellation_.check();
    const models::Sums<double> sums = form_->sums(point, observed_->frame, *sample_);
    if (sample_->least_squares) {
        const double log_factor =
            power_ * (sums.frailty > 0 ? log(exp(log_scale) - sums.frailty) : log_scale);
        return objective_of_error(observed_->squares - 2 * exp(log_factor + sums.data_term) +
                                  exp(2 * log_factor + sums.log_normaliser));
    }
    return sums.data_term + observed_->frame.failures * log_scale -
           exp(log_scale + sums.log_normaliser) + observed_->constant;
}

} // namespace rpat::estimation
