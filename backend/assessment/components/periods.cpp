#include "assessment/components/periods.h"

#include <algorithm>
#include <cmath>

namespace rpat {

std::vector<double> round_period_lengths(const History& data, std::size_t most) {
    const double shortest = data.end / static_cast<double>(most);
    std::vector<double> lengths;
    if (data.calendar) {
        for (const double days : {1.0 / 24, 0.25, 1.0, 2.0, 7.0, 14.0, 28.0, 56.0, 91.0, 364.0}) {
            lengths.push_back(days * seconds_per_day / data.calendar->seconds_per_unit);
        }
        std::erase_if(lengths, [&](double length) { return length < shortest; });
    }
    if (lengths.empty() || lengths.front() > 4 * shortest) {
        lengths.clear();
        const double decade = std::pow(10, std::floor(std::log10(shortest)));
        for (const double multiple : {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000}) {
            if (multiple * decade >= shortest) {
                lengths.push_back(multiple * decade);
            }
        }
    }
    return lengths;
}

Periods even_periods(double end, double length) {
    // The tolerance keeps rounding from leaving a sliver of a period at the end.
    const auto count = static_cast<int>(std::ceil(end / length - 1e-6));
    Periods periods{.length = length, .chosen = true};
    for (int i = 1; i < count; ++i) {
        periods.ends.push_back(i * length);
    }
    periods.ends.push_back(end);
    return periods;
}

Periods periods_of(const History& data, std::size_t most) {
    if (!data.counts || data.counts->period_ends.empty()) {
        const std::vector<double> lengths = round_period_lengths(data, most);
        return even_periods(data.end, lengths.empty() ? data.end : lengths.front());
    }
    const std::vector<double>& own = data.counts->period_ends;
    Periods periods{.joined = (own.size() + most - 1) / most};
    for (std::size_t i = periods.joined; i < own.size(); i += periods.joined) {
        periods.ends.push_back(own[i - 1]);
    }
    periods.ends.push_back(own.back());

    std::vector<double> lengths = intervals_of(periods.ends);
    std::sort(lengths.begin(), lengths.end());
    periods.length = lengths[lengths.size() / 2];
    return periods;
}

} // namespace rpat
