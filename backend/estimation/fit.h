#pragma once

#include "core/cancellation.h"
#include "core/diagnostic.h"
#include "core/failure_data.h"
#include "models/curve.h"
#include "models/model_info.h"

#include <memory>

namespace rpat {

enum class FitStatus { Converged, Boundary, Failed, NotApplicable };

/// Which form of the data a model was fitted to. Likelihoods compare only within one.
enum class View { Times, Counts };

/// An empty `value` does not exist at this fit. An empty end of a computed interval is open: the
/// data sets no bound there.
struct Estimate {
    std::string name;
    std::optional<double> value;
    std::optional<double> low;
    std::optional<double> high;
    bool fixed = false;
};

struct Fit {
    const ModelInfo* model = nullptr;
    Method method = Method::MaximumLikelihood;
    View view = View::Times;
    FitStatus status = FitStatus::Failed;
    /// In plain words, why the status is not Converged.
    std::string reason;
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

    /// Keyed "model.NAME" or below.
    Diagnostics diagnostics;
};

struct FitOptions {
    Method method = Method::MaximumLikelihood;
    ParameterSettings parameters;
    /// A fit of the same model to similar data. Gives a quicker, more local search, for refits.
    const Fit* warm_start = nullptr;
    Cancellation cancellation;
};

/// Always gives a status: only cancellation throws.
Fit fit_model(const ModelInfo& model, const FailureData& data, const FitOptions& options = {});

/// Adds profile-likelihood intervals to the parameters and the remaining faults.
void add_intervals(Fit& fit, const FailureData& data, const FitOptions& options, double level);

} // namespace rpat
