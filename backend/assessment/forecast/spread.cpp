#include "assessment/forecast/spread.h"

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {

double quantile_of(std::vector<double>& values, double probability) {
    const auto last = static_cast<double>(values.size() - 1);
    const auto place = values.begin() + std::lround(probability * last);
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

Spread spread_of(std::vector<double> values, double level) {
    return spread_from(level, [&](double probability) { return quantile_of(values, probability); });
}

} // namespace rpat::forecasting
