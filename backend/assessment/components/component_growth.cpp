#include "assessment/components/component_growth.h"

#include <boost/math/distributions/poisson.hpp>

#include <limits>

namespace rpat {
namespace {

Estimate with_poisson_scatter(Estimate mean, double level) {
    const auto count_at = [](double expected, double probability) {
        if (expected < 1e-6 || expected > 1e9) {
            return std::round(expected);
        }
        using namespace boost::math::policies;
        using RoundedUp = policy<discrete_quantile<integer_round_up>>;
        return quantile(boost::math::poisson_distribution<double, RoundedUp>(expected),
                        probability);
    };
    if (mean.low) {
        mean.low = count_at(*mean.low, (1 - level) / 2);
    }
    if (mean.high) {
        mean.high = count_at(*mean.high, (1 + level) / 2);
    }
    return mean;
}

} // namespace

ComponentGrowth assess_growth(std::string name, std::vector<double> times, const Periods& periods,
                              std::optional<double> level, const Cancellation& cancellation) {
    const double end = periods.ends.back();
    ComponentGrowth growth{.name = std::move(name), .times = std::move(times)};
    growth.pace = assess_pace(growth.times, end);
    if (growth.times.size() < fewest_component_faults) {
        return growth;
    }

    const History data{.counts = count_in_periods(growth.times, periods.ends), .end = end};
    const FitOptions options{.cancellation = cancellation};
    growth.trend = assess_trend(data);

    double lowest_mse = std::numeric_limits<double>::infinity();
    for (const char* model : {"exponential", "delayed-s-shaped"}) {
        Fit fit = fit_model(*find_model(model), data, options);
        if (fit.nhpp && fit.mse && *fit.mse < lowest_mse) {
            lowest_mse = *fit.mse;
            growth.choice = growth.fits.size();
        }
        growth.fits.push_back(std::move(fit));
    }
    if (!growth.choice) {
        return growth;
    }

    Fit& chosen = growth.fits[*growth.choice];
    if (level) {
        add_intervals(chosen, data, options, *level);
        growth.remaining = with_poisson_scatter(chosen.remaining_faults, *level);
    }
    const std::optional<double> left = chosen.remaining_faults.value;
    growth.open_ended = !left || *left > static_cast<double>(growth.times.size()) ||
                        growth.pace.verdict == Pace::Verdict::Up;
    growth.agreement = check_agreement(growth.times, periods.ends,
                                       [&](double time) { return chosen.nhpp->mean_value(time); });
    return growth;
}

} // namespace rpat
