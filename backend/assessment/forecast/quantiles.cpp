#include "assessment/forecast/quantiles.h"

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {
namespace {

Quantiles probabilities_at(double level) {
    return {(1 - level) / 2, 0.25, 0.5, 0.75, (1 + level) / 2};
}

} // namespace

double quantile_of(std::vector<double>& values, double probability) {
    const auto last = static_cast<double>(values.size() - 1);
    const auto place = values.begin() + std::lround(probability * last);
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

Quantiles quantiles_of(std::vector<double> values, double level) {
    return probabilities_at(level).map(
        [&](double probability) { return quantile_of(values, probability); });
}

Quantiles count_quantiles(std::vector<double> counts, double level) {
    // Half a unit makes a range hold its stated share on average. The quartiles lean less, since
    // they would otherwise often collapse into the median.
    constexpr double outer_lean = 0.5;
    constexpr double inner_lean = 0.25;
    const Quantiles exact = quantiles_of(std::move(counts), level);
    // The absolute value only turns -0 into 0.
    const auto nearest = [](double count) { return std::abs(std::ceil(count - 0.5)); };
    const double median = nearest(exact.median);
    const auto lower = [&](double end, double lean) {
        return std::min(nearest(end + lean), median);
    };
    const auto upper = [&](double end, double lean) {
        return std::max(nearest(std::max(end - lean, 0.0)), median);
    };
    return {lower(exact.low, outer_lean), lower(exact.lower_quartile, inner_lean), median,
            upper(exact.upper_quartile, inner_lean), upper(exact.high, outer_lean)};
}

Quantiles waits_from_chances(const std::vector<double>& waits, const std::vector<double>& chances,
                             double level) {
    return probabilities_at(level).map([&](double probability) -> double {
        const auto reached = std::find_if(chances.begin(), chances.end(),
                                          [&](double chance) { return chance >= probability; });
        if (reached == chances.end()) {
            return INFINITY;
        }
        const auto step = static_cast<std::size_t>(reached - chances.begin());
        if (step == 0) {
            return 0;
        }
        const double share =
            (probability - chances[step - 1]) / (chances[step] - chances[step - 1]);
        return std::lerp(waits[step - 1], waits[step], share);
    });
}

double share_at_most(const std::vector<double>& values, double limit) {
    const auto count = std::count_if(values.begin(), values.end(),
                                     [limit](double value) { return value <= limit; });
    return static_cast<double>(count) / static_cast<double>(values.size());
}

} // namespace rpat::forecasting
