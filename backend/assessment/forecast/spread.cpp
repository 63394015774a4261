#include "assessment/forecast/spread.h"

#include <algorithm>
#include <cmath>

namespace rpat::forecasting {

Spread spread_of(std::vector<double> values, double level) {
    const auto last = static_cast<double>(values.size() - 1);
    return spread_from(level, [&](double probability) {
        const auto place = values.begin() + std::lround(probability * last);
        std::nth_element(values.begin(), place, values.end());
        return *place;
    });
}

} // namespace rpat::forecasting
