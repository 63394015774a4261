#pragma once

#include "assessment/components/pace.h"
#include "assessment/components/periods.h"
#include "assessment/forecast/backtest.h"
#include "assessment/trend.h"
#include "estimation/fit.h"

namespace rpat {

/// With fewer faults than this, a component gets no curve.
inline constexpr std::size_t fewest_component_faults = 5;

/// One component's faults and the growth curve that suits them.
struct ComponentGrowth {
    std::string name;
    /// Ascending.
    std::vector<double> times;
    Pace pace;
    /// Empty when the faults are too few.
    std::optional<Trend> trend;
    /// The exponential and the delayed S-shaped model, or neither when the faults are too few.
    std::vector<Fit> fits;
    /// The index of the fit with the lower MSE.
    std::optional<std::size_t> choice;
    /// Of the chosen fit.
    Agreement agreement;
    /// The faults that the chosen fit still expects. The interval is for the number that will
    /// turn up, and so is wider than the fit's own for their mean.
    Estimate remaining;
    /// The total is unbounded or rests on extrapolation alone: faults are up lately, or most of
    /// them are still to come.
    bool open_ended = false;
    /// Without its paths.
    Forecast forecast;
    TrackRecord track_record;

    [[nodiscard]] const Fit* chosen() const {
        return choice ? &fits[*choice] : nullptr;
    }
};

/// Fits both curves to the counts in `periods`. With a `level`, the chosen one gets intervals.
ComponentGrowth assess_growth(std::string name, std::vector<double> times, const Periods& periods,
                              std::optional<double> level, const Cancellation& cancellation);

} // namespace rpat
