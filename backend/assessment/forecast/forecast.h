#pragma once

#include "assessment/forecast/choices.h"
#include "assessment/forecast/sample_paths.h"
#include "assessment/rate_change.h"
#include "core/cancellation.h"
#include "core/settings.h"

namespace rpat {

inline constexpr std::size_t fewest_forecast_failures = 5;
inline constexpr std::size_t fewest_forecast_periods = 3;

/// Why a history has no forecast.
enum class NoForecast { TooFewFailures, TooFewPeriods, OneMoment, NoModelFits };

struct ReleasePrior;

/// Why a release is forecast from its own reports alone.
enum class NoPrior { UnlikeTracker, NoEarlierRelease, FixedParameters, SuddenStop, Outrun };

/// The new failures within `horizon` of the data's end.
struct HorizonForecast {
    double horizon = 0;
    Quantiles failures;
};

struct ModelWeight {
    std::string model;
    double weight = 0;
};

struct Forecast {
    /// The fitted models, or the other releases with this one's reports. An early forecast has too
    /// few of those, and the release is either out already or taken to begin now.
    enum class Basis { Models, Releases, FewReports, NotBegun };

    /// If this is set, only `level` and `no_prior` are too.
    std::optional<NoForecast> missing;
    double level = 0.9;
    /// In the order they were asked for.
    std::vector<HorizonForecast> horizons;
    SamplePaths paths;

    /// The models that could be fitted, heaviest first.
    std::vector<ModelWeight> weights;
    /// A count's variance over its mean, and the standard deviation of the log rate's drift.
    double dispersion = 1;
    double drift = 0;
    /// A sudden stop or a surge at the end, which the paths allow may go either way.
    std::optional<RateChange> late_change;

    Basis basis = Basis::Models;
    std::optional<NoPrior> no_prior;

    [[nodiscard]] bool has_prior() const {
        return basis != Basis::Models;
    }

    /// Whether it is missing only because the history is too short to show a trend.
    [[nodiscard]] bool is_too_short() const {
        return missing == NoForecast::TooFewFailures || missing == NoForecast::TooFewPeriods;
    }

    [[nodiscard]] bool is_early() const {
        return basis == Basis::FewReports || basis == Basis::NotBegun;
    }
};

struct ForecastOptions {
    ModelSettings models;
    ForecastSettings settings;
    /// Draws the paths no further than the horizons, which then come out the same but sooner.
    bool horizons_only = false;
    forecasting::Tuning tuning;
    Cancellation cancellation;
    /// Where the data is one release of a tracker.
    const ReleasePrior* prior = nullptr;
};

/// What further testing will find, by the prior if it applies, or else by the models fitted to the
/// observed part of `data`.
Forecast make_forecast(const History& data, const ForecastOptions& options);

/// The few models with which a part of a history is forecast: the two curves that the papers give
/// a component, and a rate that only drifts.
inline ModelSettings slice_models() {
    return {.use = {"exponential", "delayed-s-shaped", "constant"}};
}

/// The time on the history's clock. A date means the end of that day, as it does for `end`.
double time_at(const Moment& moment, const History& data);

/// Those of the settings, or else from about a twelfth to two fifths of the history.
std::vector<double> horizons_for(const History& data, const ForecastSettings& settings);

} // namespace rpat
