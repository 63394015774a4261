#include "assessment/tamura_yamada/stochastic_assessment.h"

#include "assessment/components/name_checks.h"
#include "core/parallel.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rpat {
namespace {

bool grows(const FaultPath& path) {
    return !path.totals.empty() && path.totals.back() > path.initial_faults;
}

StochasticOptions stochastic_options(const std::vector<std::string>& names,
                                     const std::vector<double>& weights,
                                     const ComponentSettings& settings) {
    StochasticOptions options{.method = settings.method,
                              .weights = weights,
                              .fixed_sigma = settings.fixed_sigma,
                              .free_scale = settings.free_scale};
    for (const std::string& name : names) {
        const double* alpha = setting_for(settings.fixed_alpha, name);
        options.fixed_alphas.push_back(alpha == nullptr ? std::nullopt : std::optional(*alpha));
    }
    return options;
}

/// Each refit starts afresh: starting from the full fit would leak the answer into it.
std::vector<RelativeError> relative_errors_of(const FaultPath& path,
                                              const StochasticOptions& options) {
    constexpr std::size_t first_tenth = 3;
    constexpr std::size_t cuts = 10 - first_tenth;
    std::vector<RelativeError> errors(cuts, {.error = std::nan("")});
    parallel_for(cuts, [&](std::size_t cut) {
        FaultPath seen = path;
        seen.times.resize(path.times.size() * (first_tenth + cut) / 10);
        seen.totals.resize(seen.times.size());
        if (const auto fit = fit_stochastic(seen, options)) {
            errors[cut] = {seen.times.back() / path.times.back(),
                           fit->model.expected_faults(path.times.back()) / path.totals.back() - 1};
        }
    });
    std::erase_if(errors, [](const RelativeError& point) { return !std::isfinite(point.error); });
    return errors;
}

Diagnostic poor_fit_warning(const StochasticAssessment& assessment) {
    const std::string opening =
        "The stochastic model fits this data badly, so do not rely on its measures. ";
    if (!assessment.outgrown) {
        return warning_at("components", "stochastic-poor-fit",
                          opening + (assessment.agreement.strays
                                         ? "Its curve strays from the running total."
                                         : "It misjudges the recent faults."));
    }
    Diagnostic problem =
        warning_at("components.scale", "stochastic-outgrown",
                   opening + "The total grew past 2.7 times its start, which the model's median "
                             "cannot. Set `scale = \"free\"` to lift that limit.");
    problem.fixes.push_back(set_key("Fit the scale of the growth too", "components.scale", "free"));
    return problem;
}

StochasticFailure why_no_fit(const AnchoredPath& anchor, const StochasticOptions& options) {
    if (anchor.source == InitialFaults::FirstPeriod && !grows(anchor.path)) {
        return StochasticFailure::NoGrowth;
    }
    return anchor.path.times.size() < observations_needed(options)
               ? StochasticFailure::TooFewPeriods
               : StochasticFailure::Overflow;
}

Diagnostic not_fitted_warning(StochasticFailure reason, const StochasticOptions& options) {
    return warning_at(
        "components", "stochastic-not-fitted",
        "The stochastic model was not fitted. " +
            (reason == StochasticFailure::Overflow
                 ? "Check `initial_faults` and `fixed`."
                 : fmt::format(
                       "It needs at least {0} faults, and a total that grows over {0} periods. A "
                       "shorter `period` in [data] or a lower `max_components` may help.",
                       observations_needed(options))));
}

} // namespace

double AnchoredPath::expected_by(const StochasticModel& model, double time) const {
    if (time < origin) {
        return path.initial_faults * time / origin;
    }
    return model.expected_faults(time - origin) - earlier_faults;
}

AnchoredPath anchor_path(const std::vector<double>& times, const Periods& periods,
                         std::optional<double> given, std::size_t before_start) {
    AnchoredPath anchor;
    if (given || before_start > 0) {
        anchor.source = given ? InitialFaults::Given : InitialFaults::BeforeStart;
        anchor.earlier_faults = given.value_or(static_cast<double>(before_start));
        anchor.path.initial_faults = anchor.earlier_faults;
    } else {
        anchor.source = InitialFaults::FirstPeriod;
        anchor.origin =
            *std::lower_bound(periods.ends.begin(), periods.ends.end() - 1, times.front());
        anchor.path.initial_faults = reported_by(times, anchor.origin);
    }
    for (const double time : periods.ends) {
        if (time > anchor.origin) {
            anchor.path.times.push_back(time - anchor.origin);
            anchor.path.totals.push_back(anchor.earlier_faults + reported_by(times, time));
        }
    }
    return anchor;
}

std::vector<StochasticFit> fit_shapes(const FaultPath& path, const StochasticOptions& options,
                                      ComponentSettings::Curve curve) {
    if (!grows(path)) {
        return {};
    }
    std::vector<GrowthShape> shapes;
    if (curve != ComponentSettings::Curve::SShaped) {
        shapes.push_back(GrowthShape::Exponential);
    }
    if (curve != ComponentSettings::Curve::Exponential) {
        shapes.push_back(GrowthShape::SShaped);
    }
    std::vector<std::optional<StochasticFit>> attempts(shapes.size());
    parallel_for(shapes.size(), [&](std::size_t i) {
        StochasticOptions shaped = options;
        shaped.shape = shapes[i];
        attempts[i] = fit_stochastic(path, shaped);
    });

    std::vector<StochasticFit> fits;
    for (auto& attempt : attempts) {
        if (attempt) {
            fits.push_back(std::move(*attempt));
        }
    }
    if (fits.size() == 2 && fits[1].cost(options.method) < fits[0].cost(options.method)) {
        std::swap(fits[0], fits[1]);
    }
    return fits;
}

StochasticAssessment assess_stochastic(const History& data, const Periods& periods,
                                       const std::vector<std::string>& names,
                                       const std::vector<double>& weights,
                                       const ComponentSettings& settings,
                                       const Cancellation& cancellation) {
    const std::vector<double>& times = data.times.value();
    StochasticAssessment assessment{
        .anchor = anchor_path(times, periods, settings.initial_faults, data.before_start),
        .options = stochastic_options(names, weights, settings)};
    const FaultPath& path = assessment.anchor.path;

    // The result outlives the cancellation flag, so only this copy refers to it.
    StochasticOptions options = assessment.options;
    options.cancellation = cancellation;
    if (times.size() < observations_needed(options)) {
        assessment.reason = StochasticFailure::TooFewFaults;
    } else if (assessment.fits = fit_shapes(path, options, settings.curve);
               assessment.fits.empty()) {
        assessment.reason = why_no_fit(assessment.anchor, options);
    }
    if (assessment.reason) {
        assessment.diagnostics.push_back(not_fitted_warning(*assessment.reason, options));
        return assessment;
    }

    const StochasticFit& best = assessment.fits.front();
    options.shape = best.model.shape;
    options.random_starts = 0;
    assessment.relative_errors = relative_errors_of(path, options);
    assessment.agreement = check_agreement(times, periods.ends, [&](double time) {
        return assessment.anchor.expected_by(best.model, time);
    });
    assessment.outgrown =
        !settings.free_scale && path.totals.back() > std::numbers::e * path.initial_faults;
    assessment.band_credible =
        best.model.sigma > best.scatter_sigma / 2 && best.model.sigma < best.scatter_sigma * 2;

    if (assessment.poor_fit()) {
        assessment.diagnostics.push_back(poor_fit_warning(assessment));
    }
    return assessment;
}

} // namespace rpat
