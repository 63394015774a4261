#include "output/components/component_charts.h"

#include "core/text.h"
#include "output/chart_tools.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// Draws the model's measures on the history's time axis, to a fifth beyond its end.
class StochasticCharts {
public:
    StochasticCharts(const StochasticAssessment& stochastic, const History& data)
        : stochastic_(&stochastic), anchor_(&stochastic.anchor),
          model_(&stochastic.fits.front().model), data_(&data),
          times_(evenly_spaced(anchor_->origin, 1.2 * data.end)) {}

    [[nodiscard]] Chart expected_faults(double level) const {
        Chart chart = over_time("faults", "expected faults",
                                "The running total, with the faults known at the start. The band "
                                "is where the model puts it, seen from the start.",
                                {.label = "Faults", .min = 0});
        Series observed = observed_total(*data_);
        for (double& total : observed.y) {
            total += anchor_->earlier_faults;
        }
        chart.series = {std::move(observed),
                        measure("Expected", &StochasticModel::expected_faults)};

        Band band{.label = "Expected", .role = Role::Fit, .level = level, .x = times_};
        for (const double time : times_) {
            const Bounds bounds = model_->band(time - anchor_->origin, level);
            band.low.push_back(bounds.low);
            band.high.push_back(bounds.high);
        }
        // A band that dwarfs the data would flatten it against the axis.
        if (const double ceiling = 2.5 * anchor_->path.totals.back(); band.high.back() > ceiling) {
            chart.y.max = ceiling;
        }
        chart.bands.push_back(std::move(band));
        return chart;
    }

    [[nodiscard]] Chart variance() const {
        Chart chart =
            over_time("variance", "variance", "How uncertain the model is of the running total.",
                      {.label = "Variance", .min = 0});
        chart.series = {measure("Variance", &StochasticModel::variance)};
        return chart;
    }

    [[nodiscard]] Chart detection_rate() const {
        Chart chart = over_time("rate", "detection rate",
                                "How fast faults are found, by the model and by the reports.",
                                {.label = "Faults", .unit = per_unit(*data_), .min = 0});
        Series observed{.label = "Observed", .kind = Series::Kind::Points, .role = Role::Observed};
        const FaultPath& path = anchor_->path;
        double from = 0;
        double total = path.initial_faults;
        for (const std::size_t j : spread_indices(path.times.size(), 30)) {
            observed.x.push_back(anchor_->origin + (from + path.times[j]) / 2);
            observed.y.push_back((path.totals[j] - total) / (path.times[j] - from));
            from = path.times[j];
            total = path.totals[j];
        }
        chart.series = {std::move(observed), measure("Expected", &StochasticModel::detection_rate)};
        return chart;
    }

    [[nodiscard]] Chart mtbf() const {
        Chart chart = over_time("mtbf", "time between faults",
                                "At each moment, and on average since the start. Rising is good.",
                                {.label = "MTBF", .unit = data_->unit, .scale = Axis::Scale::Log});
        chart.series = {measure("Instantaneous", &StochasticModel::instantaneous_mtbf),
                        measure("Cumulative", &StochasticModel::cumulative_mtbf)};
        // At time 0 one is 0 and the other may be infinite, and a log axis has room for neither.
        for (Series& series : chart.series) {
            series.x.erase(series.x.begin());
            series.y.erase(series.y.begin());
        }
        return chart;
    }

    [[nodiscard]] Chart transition_probability() const {
        Chart chart = over_time("transition", "transition probability",
                                "The chance that the running total is still at or below a number "
                                "of faults, seen from the start.",
                                {.label = "Probability", .min = 0, .max = 1, .percent = true});
        const FaultPath& path = anchor_->path;
        for (const double progress : {0.5, 0.75, 1.0, 1.25}) {
            const double faults =
                std::round(std::lerp(path.initial_faults, path.totals.back(), progress));
            chart.series.push_back(
                sampled({.label = "At most " + format_number(faults)}, times_, [&](double time) {
                    return model_->transition_probability(time - anchor_->origin, faults);
                }));
        }
        return chart;
    }

    [[nodiscard]] Chart relative_error() const {
        Chart chart = titled("relative-error", "predicted relative error",
                             "Refitted to the first part of the history, how far the model missed "
                             "the final total. A useful model comes near zero early.");
        chart.x = {.label = "History used", .percent = true};
        chart.y = {.label = "Error", .percent = true};
        Series errors{.label = "Error"};
        for (const RelativeError& point : stochastic_->relative_errors) {
            errors.x.push_back(point.progress);
            errors.y.push_back(point.error);
        }
        // A wild miss from the shortest history would flatten all the others.
        if (errors.y.front() > 1 && std::abs(errors.y[errors.y.size() / 2]) < 1) {
            chart.y.max = 1;
        }
        chart.series = {std::move(errors)};
        chart.markers = {{.y = 0}};
        return chart;
    }

private:
    /// A chart may be exported alone, so each one carries the warning.
    [[nodiscard]] Chart titled(std::string_view id, std::string_view title,
                               std::string_view caption) const {
        const bool poor = stochastic_->poor_fit();
        return {.id = fmt::format("stochastic-{}", id),
                .title = fmt::format("Stochastic model: {}", title),
                .caption = fmt::format("{}{}", caption, poor ? " The model fits badly here." : ""),
                .key = "components.curve"};
    }

    [[nodiscard]] Chart over_time(std::string_view id, std::string_view title,
                                  std::string_view caption, Axis y) const {
        Chart chart = titled(id, title, caption);
        chart.x = time_axis(*data_);
        chart.y = std::move(y);
        chart.markers = {{.label = "End of data", .x = data_->end}};
        return chart;
    }

    [[nodiscard]] Series measure(std::string label,
                                 double (StochasticModel::*at)(double) const) const {
        return sampled({.label = std::move(label)}, times_,
                       [&](double time) { return (model_->*at)(time - anchor_->origin); });
    }

    const StochasticAssessment* stochastic_;
    const AnchoredPath* anchor_;
    const StochasticModel* model_;
    const History* data_;
    std::vector<double> times_;
};

} // namespace

std::vector<Chart> stochastic_charts(const StochasticAssessment& stochastic, const History& data,
                                     double level) {
    const StochasticCharts draw(stochastic, data);
    std::vector<Chart> charts{draw.expected_faults(level), draw.detection_rate(), draw.mtbf(),
                              draw.variance(), draw.transition_probability()};
    if (stochastic.relative_errors.size() > 1) {
        charts.push_back(draw.relative_error());
    }
    return charts;
}

} // namespace rpat
