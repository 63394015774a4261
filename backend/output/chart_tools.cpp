#include "output/chart_tools.h"

#include "core/text.h"

#include <algorithm>

namespace rpat {

Axis time_axis(const History& data) {
    return {.label = data.calendar ? "Date" : (data.effort ? "Effort" : "Time"),
            .unit = data.unit,
            .calendar = data.calendar};
}

std::string per_unit(const History& data) {
    const std::string one = format_duration(1, data.unit);
    return "per" + one.substr(1);
}

std::string format_moment(const History& data, double time) {
    return is_dated(data) ? format_date(instant_of(data, time)) : format_duration(time, data.unit);
}

std::vector<double> evenly_spaced(double from, double to, std::size_t count) {
    std::vector<double> values(count, to);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        values[i] = from + (to - from) * static_cast<double>(i) / static_cast<double>(count - 1);
    }
    return values;
}

std::vector<std::size_t> spread_indices(std::size_t size, std::size_t most) {
    const std::size_t count = std::min(size, most);
    std::vector<std::size_t> indices(count);
    for (std::size_t i = 1; i < count; ++i) {
        indices[i] = i * (size - 1) / (count - 1);
    }
    return indices;
}

Series thinned(Series series, std::size_t most) {
    const std::vector<std::size_t> kept = spread_indices(series.x.size(), most);
    for (std::size_t i = 0; i < kept.size(); ++i) {
        series.x[i] = series.x[kept[i]];
        series.y[i] = series.y[kept[i]];
    }
    series.x.resize(kept.size());
    series.y.resize(kept.size());
    return series;
}

Series sampled(Series series, const std::vector<double>& x,
               const std::function<double(double)>& f) {
    series.x = x;
    series.y.resize(x.size());
    std::transform(x.begin(), x.end(), series.y.begin(), f);
    return series;
}

Series observed_total(const History& data) {
    Series total{.label = "Observed",
                 .kind = Series::Kind::Step,
                 .role = Role::Observed,
                 .x = {0},
                 .y = {0}};
    const auto add = [&total](double time, double failures) {
        total.x.push_back(time);
        total.y.push_back(total.y.back() + failures);
    };
    if (data.times) {
        for (const double time : *data.times) {
            add(time, 1);
        }
        add(data.end, 0);
    } else if (data.counts) {
        for (std::size_t i = 0; i < data.counts->counts.size(); ++i) {
            add(data.counts->period_ends[i], data.counts->counts[i]);
        }
    }
    return thinned(std::move(total));
}

} // namespace rpat
