// The stochastic model on a real history: where it starts, which curve suits, and how far to
// trust the fit.
#pragma once

#include "assessment/components/pace.h"
#include "assessment/components/periods.h"
#include "assessment/tamura_yamada/stochastic_fit.h"
#include "core/diagnostic.h"

namespace rpat {

/// Where v came from.
enum class InitialFaults { Given, BeforeStart, FirstPeriod };

/// A history as the model sees it.
struct AnchoredPath {
    FaultPath path;
    InitialFaults source = InitialFaults::Given;
    /// The history's time at the model's time 0: the end of the period that gave v, if one did.
    double origin = 0;
    /// Faults in S that the history does not hold.
    double earlier_faults = 0;

    /// The history's faults that `model` expects by the history's `time`.
    [[nodiscard]] double expected_by(const StochasticModel& model, double time) const;
};

/// v is `given`, else `before_start`, else the faults of the first period that has any.
AnchoredPath anchor_path(const std::vector<double>& times, const Periods& periods,
                         std::optional<double> given, std::size_t before_start);

/// A fit for each shape that `curve` allows, the best first by the measure of `options.method`.
std::vector<StochasticFit> fit_shapes(const FaultPath& path, const StochasticOptions& options,
                                      ComponentSettings::Curve curve);

struct RelativeError {
    /// The share of the path that the model was refitted to.
    double progress = 0;
    /// (predicted - observed) / observed, of the final S.
    double error = 0;
};

enum class StochasticFailure { TooFewFaults, NoGrowth, TooFewPeriods, Overflow };

struct StochasticAssessment {
    AnchoredPath anchor;
    StochasticOptions options;
    /// The best first. Empty when there is no fit, and then `reason` says why.
    std::vector<StochasticFit> fits;
    std::optional<StochasticFailure> reason;

    Agreement agreement;
    /// The data has grown past e v, which the median never does while the scale is 1.
    bool outgrown = false;
    /// sigma is within a factor of two of the data's scatter, so the band means what it says.
    bool band_credible = false;
    std::vector<RelativeError> relative_errors;
    Diagnostics diagnostics;

    [[nodiscard]] bool poor_fit() const {
        return outgrown || agreement.poor();
    }
};

/// `names` and `weights` are the components'.
StochasticAssessment assess_stochastic(const History& data, const Periods& periods,
                                       const std::vector<std::string>& names,
                                       const std::vector<double>& weights,
                                       const ComponentSettings& settings,
                                       const Cancellation& cancellation);

} // namespace rpat
