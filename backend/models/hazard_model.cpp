#include "models/hazard_model.h"

namespace rpat::models {

WaitCurve::WaitCurve(const Solution& solution, Wait wait, double easing,
                     std::optional<double> total)
    : scale_(exp(solution.log_scale)), unit_(solution.frame.unit), wait_(wait), easing_(easing),
      total_(total) {}

double WaitCurve::hazard(double k, double elapsed) const {
    const double rate = shape_rate(k);
    const double x = elapsed / unit_;
    if (wait_ == Wait::Rising) {
        return scale_ * rate * x / unit_;
    }
    return scale_ * rate / (easing_ > 0 ? 1 + easing_ * rate * x : 1) / unit_;
}

double WaitCurve::cumulative_hazard(double k, double elapsed) const {
    const double rate = shape_rate(k);
    const double x = elapsed / unit_;
    if (rate == 0) {
        return 0;
    }
    if (wait_ == Wait::Rising || x == infinity) {
        return scale_ * rate * x * x / 2;
    }
    return scale_ * harmonic_integral(easing_, rate * x);
}

double WaitCurve::time_to_hazard(double k, double cumulative) const {
    const double rate = shape_rate(k);
    if (rate == 0 || cumulative == infinity) {
        return infinity;
    }
    if (wait_ == Wait::Rising) {
        return unit_ * sqrt(2 * cumulative / (scale_ * rate));
    }
    return unit_ * growth_integral(easing_, cumulative / scale_) / rate;
}

double WaitCurve::mtbf(double k) const {
    const double rate = (scale_ - easing_) * shape_rate(k);
    return rate > 0 ? unit_ * mean_wait(wait_, rate) : infinity;
}

std::optional<double> WaitCurve::total_faults() const {
    return total_;
}

} // namespace rpat::models
