#include "assessment/advice.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {

Diagnostics trend_advice(const Trend& trend, const History& data) {
    constexpr double enough_failures = 10;
    const auto failures = static_cast<double>(failure_count(data));

    Diagnostics advice;
    if (failures < enough_failures) {
        advice.push_back(warning_at(
            "data", "few-failures",
            fmt::format("The data holds {}. With fewer than {}, every estimate is little more "
                        "than a guess. Keep testing, or add earlier reports.",
                        count_of(failures, "failure"), enough_failures)));
    }
    if (trend.laplace && trend.verdict != Trend::Verdict::Growth) {
        const bool worse = trend.verdict == Trend::Verdict::Regression;
        advice.push_back(warning_at(
            "data", "no-growth",
            fmt::format("Over the whole history, new finds are {}, so nobody can tell how many "
                        "faults remain. If a new release began mid-way, set `start` to its {}.",
                        worse ? "speeding up" : "not clearly slowing down",
                        is_dated(data) ? "date" : "time")));
    }
    return advice;
}

Diagnostics goodness_advice(const std::vector<TestedFit>& tested, bool named) {
    // A right model is called poor one time in twenty, which is too often to raise a warning.
    const auto is_poor = [](const TestedFit& each) {
        return each.goodness.p_value.value_or(1) < 0.01;
    };
    if (tested.size() > 1 && std::all_of(tested.begin(), tested.end(), is_poor)) {
        return {warning_at("model.use", "no-model-fits",
                           "No single model follows this history's bursts or phases. Go by the "
                           "forecast, which allows for them.")};
    }

    Diagnostics advice;
    for (const TestedFit& each : tested) {
        if (named && is_poor(each)) {
            const std::string& name = each.fit->model->name;
            advice.push_back(warning_at(
                "model." + name, "poor-fit",
                fmt::format("The data strays from {} by more than chance explains, so its figures "
                            "and intervals are not to be trusted. Try `use = \"all\"`.",
                            name)));
        }
    }
    return advice;
}

} // namespace rpat
