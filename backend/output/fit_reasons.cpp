#include "output/fit_reasons.h"

#include "core/limits.h"
#include "core/text.h"
#include "output/words.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string boundary_sentence(models::BoundaryKind kind, const std::string& limit) {
    using models::BoundaryKind;
    switch (kind) {
    case BoundaryKind::SteadyRate:
        return "Failures are not slowing down in the way this model needs, so its best fit is a "
               "steady failure rate and the number of remaining faults cannot be estimated.";
    case BoundaryKind::FallsFromStart:
        return "The failure rate falls from the very start, so the best fit is the simpler "
               "exponential model, which lacks this model's other parameters.";
    case BoundaryKind::PowerOfTime:
        return "Failures show no sign of running out, so the best fit is the power-law model and "
               "the number of remaining faults cannot be estimated.";
    case BoundaryKind::SlowsWithoutEnd:
        return fmt::format(
            "Failures are slowing down but show no sign of running out, so the best fit is the {} "
            "model and the number of remaining faults cannot be estimated.",
            limit);
    case BoundaryKind::ExponentialRise:
        return "Failures are not slowing down, so the best fit is a failure rate that grows "
               "exponentially and the number of remaining faults cannot be estimated.";
    case BoundaryKind::UpstreamRise:
        return "Failures are not slowing down, so the best fit is a rising failure rate and the "
               "number of remaining faults cannot be estimated.";
    case BoundaryKind::FlatOwnTerm:
        return "The data shows no steady fall from fixing the own components, so the number of "
               "faults in them cannot be estimated.";
    case BoundaryKind::NoUpstreamTerm:
        return "The open-source term adds nothing to the fit (w1 = 0), which leaves the "
               "jelinski-moranda model.";
    case BoundaryKind::FlatUpstreamTerm:
        return "The best fit has alpha at an end of its range, where the open-source term has "
               "almost no shape left to fit.";
    case BoundaryKind::NoGainFromFixes:
        return "Failures are not slowing down: the best fit has beta1 = 0, so fixes bring no "
               "improvement.";
    case BoundaryKind::NoFrailty:
        return "Only the growth of the mean interval could be estimated, not alpha, so the best "
               "fit has a steady failure rate between one failure and the next.";
    case BoundaryKind::ProportionalIntervals:
        return "The best fit has beta0 = 0: the mean interval grows in proportion to the failures "
               "seen.";
    case BoundaryKind::LateFall:
        return "The best fit has alpha at its least value: the failure rate hardly falls until the "
               "last faults are found.";
    case BoundaryKind::None:
        break;
    }
    return {};
}

std::string undetermined_names(const Fit& fit) {
    std::vector<std::string> names;
    for (const Estimate& estimate : fit.parameters) {
        if (!estimate.value) {
            names.push_back(estimate.name);
        }
    }
    return list_in_words(names);
}

std::string reason_sentence(const FitReason& reason, const Fit& fit) {
    using Kind = FitReason::Kind;
    switch (reason.kind) {
    case Kind::NeedsTimes:
        return "This model needs the time of each failure, and the data has only counts.";
    case Kind::TooManyFailures:
        return fmt::format("Hazard-rate models are fitted to at most {} failures.",
                           format_number(limits::hazard_failures));
    case Kind::TooFewFailures:
        return fmt::format("This model needs at least {}, and the data has {}.",
                           count_of(static_cast<double>(reason.needed), "failure"),
                           reason.available);
    case Kind::TooFewPeriods:
        return fmt::format("This model needs at least {} periods, and the data has {}.",
                           reason.needed, reason.available);
    case Kind::NoTime:
        return "The data covers no time, so it has no failure rate.";
    case Kind::InvalidSettings:
        return fit.diagnostics.front().message;
    case Kind::SettingsRuleOutData:
        return "With the values that `fixed` and `bounds` allow, this model could not have "
               "produced the data.";
    case Kind::CollapsedToStep:
        return "The failures are bunched so closely that this model's curve collapses to a step, "
               "and its parameters cannot be estimated.";
    case Kind::ModelBoundary:
        return boundary_sentence(reason.boundary, fit.limit);
    case Kind::NoEndInSight:
        return "Failures show almost no sign of running out, so the number of remaining faults "
               "cannot be estimated.";
    case Kind::AllFaultsFound:
        return "The fault total is at its lowest possible value, the failures already seen. That "
               "does not show that no faults remain.";
    case Kind::ParameterAtBound:
        return fmt::format("{} stopped at {}, an end of the range allowed for it, so the data "
                           "would favour a value beyond.",
                           fit.parameters[reason.parameter].name,
                           format_number(fit.parameters[reason.parameter].value.value_or(0)));
    case Kind::ParametersUndetermined:
        break;
    }
    return fmt::format("The curve stands, but the data gives {} no usable value.",
                       undetermined_names(fit));
}

} // namespace

std::string reason_text(const Fit& fit) {
    std::vector<std::string> sentences;
    sentences.reserve(fit.reasons.size());
    for (const FitReason& reason : fit.reasons) {
        sentences.push_back(reason_sentence(reason, fit));
    }
    return join_sentences(sentences);
}

} // namespace rpat
