#include "assessment/decision/demonstration.h"

#include "assessment/forecast/forecast.h"
#include "assessment/trend.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// Forecasts were backtested from ten failures on. They are counted before the last quarter, so
/// that one more failure today never shows growth.
constexpr double fewest_for_growth = 10;
constexpr double early_share = 0.75;

/// In a test too short to allow five failures, the exact bound spends the whole risk that a
/// confidence allows. A forecast may pass there only if a product on target hardly ever begins so.
constexpr double start_level = 1e-4;
constexpr std::size_t early_stretches = 64;

/// A burst is what a product on target would show less often than this.
constexpr double burst_level = 0.01;
constexpr std::size_t burst_stretches = 4;

constexpr double musa_ratio = 2;
constexpr double musa_risk = 0.1;

double musa_time(double failures, double likelihood_ratio) {
    return (failures * std::log(musa_ratio) - std::log(likelihood_ratio)) / (musa_ratio - 1);
}

/// That a product on target has at least the stretch's failures in it.
double chance_of_as_many(const Exposure::Stretch& stretch, double mtbf) {
    return exact_confidence(stretch.failures - 1, stretch.time / mtbf);
}

/// One failure, or a period's, and the span in which they came.
struct Arrival {
    double from = 0;
    double until = 0;
    double failures = 0;
};

std::size_t arrival_count(const History& data) {
    return data.times ? data.times->size() : data.counts.value().counts.size();
}

Arrival arrival(const History& data, std::size_t index) {
    if (data.times) {
        return {(*data.times)[index], (*data.times)[index], 1};
    }
    const PeriodCounts& periods = data.counts.value();
    return {periods.start(index), periods.period_ends[index], periods.counts[index]};
}

std::vector<Exposure::Stretch> last_stretches(const History& observed) {
    std::vector<Exposure::Stretch> stretches;
    double failures = 0;
    for (std::size_t i = arrival_count(observed); i-- > 0 && stretches.size() < burst_stretches;) {
        const Arrival one = arrival(observed, i);
        failures += one.failures;
        if (one.failures > 0 && failures > 1) {
            stretches.push_back({observed.end - one.from, failures - 1});
        }
    }
    return stretches;
}

std::vector<Exposure::Stretch> first_stretches(const History& observed) {
    if (observed.counts && observed.counts->counts.size() < fewest_forecast_periods) {
        return {};
    }
    std::vector<Exposure::Stretch> stretches;
    double failures = 0;
    for (std::size_t i = 0; i < arrival_count(observed) && stretches.size() < early_stretches;
         ++i) {
        const Arrival one = arrival(observed, i);
        failures += one.failures;
        if (one.failures > 0 && failures >= fewest_for_growth &&
            one.until <= early_share * observed.end) {
            stretches.push_back({one.until, failures});
        }
    }
    return stretches;
}

Exposure stretches_in(const History& observed) {
    return {{observed.end, static_cast<double>(failure_count(observed) + observed.untimed)},
            last_stretches(observed),
            first_stretches(observed)};
}

} // namespace

double exact_confidence(double failures, double time) {
    return time > 0 ? boost::math::gamma_p(failures + 1, std::min(time, 1e100)) : 0;
}

double exact_time(double failures, double confidence) {
    return boost::math::gamma_p_inv(failures + 1, confidence);
}

TestPlan test_plan(int failures_allowed, double mtbf, double confidence) {
    const double time = exact_time(failures_allowed, confidence);
    return {failures_allowed, time * mtbf, 1 - exact_confidence(failures_allowed, time / 2)};
}

double musa_accept_time(double failures) {
    return musa_time(failures, musa_risk / (1 - musa_risk));
}

double musa_reject_time(double failures) {
    return musa_time(failures, (1 - musa_risk) / musa_risk);
}

double Exposure::mtbf_at_least(double confidence) const {
    return whole.time / exact_time(whole.failures, confidence);
}

double Exposure::failures_held_against(double mtbf) const {
    if (early.empty()) {
        return whole.failures;
    }
    const bool began_far_worse =
        std::any_of(early.begin(), early.end(), [mtbf](const Stretch& stretch) {
            return chance_of_as_many(stretch, mtbf) < start_level;
        });
    return began_far_worse ? 0 : fewest_forecast_failures;
}

bool Exposure::ends_in_burst(double mtbf) const {
    return std::any_of(last.begin(), last.end(), [mtbf](const Stretch& stretch) {
        return chance_of_as_many(stretch, mtbf) < burst_level;
    });
}

double Exposure::most_confidence(double mtbf) const {
    const double whole_shows = exact_confidence(failures_held_against(mtbf), whole.time / mtbf);
    return ends_in_burst(mtbf) ? std::min(whole_shows, burst_level) : whole_shows;
}

double Exposure::shortfall(double mtbf, double confidence) const {
    // With the margin, rounding cannot leave a test of just that length short.
    constexpr double margin = 1 + 1e-10;
    double wait = margin * mtbf * exact_time(failures_held_against(mtbf), confidence) - whole.time;
    for (const Stretch& stretch : last) {
        wait = std::max(wait, margin * mtbf * exact_time(stretch.failures - 1, burst_level) -
                                  stretch.time);
    }
    return most_confidence(mtbf) >= confidence ? 0 : std::max(wait, 0.0);
}

Exposure exposure_of(const History& data) {
    return exposure_of_observed(observed_part(data));
}

Exposure exposure_of_observed(const History& observed) {
    // Two periods give no forecast, but may show that the first no longer holds.
    if (!observed.times && arrival_count(observed) == 2 &&
        failure_count(observed) >= fewest_forecast_failures &&
        assess_trend(observed).verdict == Trend::Verdict::Regression) {
        return stretches_in(history_after(observed, arrival(observed, 0).until));
    }
    return stretches_in(observed);
}

} // namespace rpat
