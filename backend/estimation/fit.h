#pragma once

#include "core/cancellation.h"
#include "core/diagnostic.h"
#include "core/history.h"
#include "models/boundary.h"
#include "models/curve.h"
#include "models/model_info.h"

#include <memory>

namespace rpat {

namespace models {
struct Solution;
} // namespace models

enum class FitStatus { Converged, Boundary, Failed, NotApplicable };

/// Why a fit's status is not Converged.
struct FitReason {
    enum class Kind {
        // NotApplicable
        NeedsTimes,
        TooManyFailures,
        TooFewFailures,
        TooFewPeriods,
        NoTime,
        // Failed
        /// The fit's only diagnostic names the setting.
        InvalidSettings,
        SettingsRuleOutData,
        CollapsedToStep,
        // Boundary
        ModelBoundary,
        NoEndInSight,
        AllFaultsFound,
        ParameterAtBound,
        ParametersUndetermined,
    };

    Kind kind;
    /// ModelBoundary: which one.
    models::BoundaryKind boundary = models::BoundaryKind::None;
    /// ParameterAtBound: an index into Fit::parameters.
    std::size_t parameter = 0;
    /// TooFewFailures and TooFewPeriods.
    std::size_t needed = 0;
    std::size_t available = 0;
};

/// Which form of the data a model was fitted to. Likelihoods compare only within one.
enum class View { Times, Counts };

/// An empty `value` does not exist at this fit. An empty end of a computed interval is open: the
/// data sets no bound there, unless the search for that end stalled.
struct Estimate {
    std::string name;
    std::optional<double> value;
    std::optional<double> low;
    std::optional<double> high;
    bool fixed = false;
    /// The search stopped short of this end, which is therefore empty.
    bool low_stalled = false;
    bool high_stalled = false;
};

inline bool has_stalled_end(const Estimate& estimate) {
    return estimate.low_stalled || estimate.high_stalled;
}

struct Fit {
    const ModelInfo* model = nullptr;
    Method method = Method::MaximumLikelihood;
    View view = View::Times;
    FitStatus status = FitStatus::Failed;
    /// Empty just when the status is Converged.
    std::vector<FitReason> reasons;
    /// The simpler model this one turns into at a boundary, if it has a name.
    std::string limit;

    std::vector<Estimate> parameters;
    int free_parameters = 0;
    /// Faults still expected after the data's end.
    Estimate remaining_faults;
    bool has_intervals = false;

    std::optional<double> log_likelihood;
    std::optional<double> aic;
    std::optional<double> bic;
    /// Of the intervals for a hazard-rate model, and of the running total for an NHPP one.
    std::optional<double> mse;

    /// One of the two is set when the status is Converged or Boundary.
    std::shared_ptr<const NhppCurve> nhpp;
    std::shared_ptr<const HazardCurve> hazard;

    /// Where the search ended, for intervals and warm starts. Set along with the curve.
    std::shared_ptr<const models::Solution> solution;

    /// Keyed "model.NAME" or below. Those keyed "data" are the same for every model they concern,
    /// and need showing only once.
    Diagnostics diagnostics;
};

/// Whether the fit has a curve to compute with.
inline bool is_usable(const Fit& fit) {
    return fit.nhpp || fit.hazard;
}

/// Of a usable fit. Empty when failures never run out.
inline std::optional<double> total_faults_of(const Fit& fit) {
    return fit.nhpp ? fit.nhpp->total_faults() : fit.hazard->total_faults();
}

/// N, the faults at the start in a hazard-rate model. Null if the model has no such parameter.
const Estimate* fault_total_estimate(const Fit& fit);

/// Null if no parameter of the model has the role.
const Estimate* estimate_with_role(const Fit& fit, ParameterRole role);

/// Of a usable fit. Such a hazard has fitted the last interval or two, and wins its score on them.
bool hazard_explodes(const Fit& fit);

class SharedObservations;

struct FitOptions {
    Method method = Method::MaximumLikelihood;
    ParameterSettings parameters;
    /// A fit of the same model to similar data. It is one more place to start from: the search
    /// is global with or without it.
    const Fit* warm_start = nullptr;
    Cancellation cancellation;
    /// On a long history, Fit::mse costs about as much as the search.
    bool with_mse = true;
    SharedObservations* shared = nullptr;
};

/// What the [model] tables ask of one model.
FitOptions fit_options_for(const ModelSettings& settings, const std::string& model,
                           const Cancellation& cancellation);

/// Always gives a status: only cancellation throws.
Fit fit_model(const ModelInfo& model, const History& data, const FitOptions& options = {});

/// Adds profile-likelihood intervals to the parameters and the remaining faults. `data` and
/// `options` are those of the fit. A least-squares fit gets none: it maximises no likelihood.
void add_intervals(Fit& fit, const History& data, const FitOptions& options, double level);

/// The counts that NHPP models are fitted to, or nothing if they are fitted to failure times.
std::optional<PeriodCounts> counts_for_nhpp(const History& data);

} // namespace rpat
