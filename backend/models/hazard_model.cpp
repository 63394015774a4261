#include "models/hazard_model.h"

namespace rpat::models {

WaitCurve::WaitCurve(const Solution& solution, WaitingTime wait, double frailty,
                     std::optional<double> total)
    : scale_(exp(solution.log_scale)), unit_(solution.frame.unit), wait_(wait), frailty_(frailty),
      total_(total) {}

double WaitCurve::hazard(double k, double elapsed) const {
    const double rate = shape_rate(k);
    const double x = elapsed / unit_;
    if (wait_ == WaitingTime::Rayleigh) {
        return scale_ * rate * x / unit_;
    }
    return scale_ * rate / (frailty_ > 0 ? 1 + frailty_ * rate * x : 1) / unit_;
}

double WaitCurve::cumulative_hazard(double k, double elapsed) const {
    const double rate = shape_rate(k);
    const double x = elapsed / unit_;
    if (rate == 0) {
        return 0;
    }
    if (wait_ == WaitingTime::Rayleigh || x == infinity) {
        return scale_ * rate * x * x / 2;
    }
    return scale_ * harmonic_integral(frailty_, rate * x);
}

double WaitCurve::time_to_hazard(double k, double cumulative) const {
    const double rate = shape_rate(k);
    if (rate == 0 || cumulative == infinity) {
        return infinity;
    }
    if (wait_ == WaitingTime::Rayleigh) {
        return unit_ * sqrt(2 * cumulative / (scale_ * rate));
    }
    return unit_ * growth_integral(frailty_, cumulative / scale_) / rate;
}

double WaitCurve::mtbf(double k) const {
    const double rate = (scale_ - frailty_) * shape_rate(k);
    return rate > 0 ? unit_ * mean_wait(wait_, rate) : infinity;
}

std::optional<double> WaitCurve::total_faults() const {
    return total_;
}

} // namespace rpat::models
