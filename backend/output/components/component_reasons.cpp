#include "output/components/component_reasons.h"

#include "assessment/tamura_yamada/portability_checks.h"
#include "core/text.h"
#include "output/components/component_words.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace {

std::string network_doubt_sentence(NetworkDoubt doubt, const Portability& port,
                                   const History& data) {
    const std::string kernel = name_in_prose(port.kernel.name);
    const auto saturated = [&](const std::string& part) {
        return fmt::format(
            "Nearly every period of {} holds a fault in {}, so there is nothing to learn from.",
            format_duration(port.periods.length, data.unit), part);
    };
    switch (doubt) {
    case NetworkDoubt::SingleComponent:
        return kernel + " is the only component, and the network needs another to reason from.";
    case NetworkDoubt::KernelSaturated:
        return saturated(kernel);
    case NetworkDoubt::ComponentsSaturated:
        return saturated(port.components.size() == 1 ? name_in_prose(port.components.front().name)
                                                     : "each of the other components");
    case NetworkDoubt::FewKernelPeriods:
        return fmt::format("{} has faults in only {}, too few to learn from.", kernel,
                           count_of(periods_with_faults(port.kernel.counts), "period"));
    case NetworkDoubt::NoLink:
        return fmt::format(
            "No component's faults go together with those in {} more than by chance.", kernel);
    case NetworkDoubt::ContradictsRecord:
        return fmt::format("It expects a fault in {} in {} of the recent periods, but {} had one.",
                           kernel, format_percent(port.recent_probability),
                           format_percent(port.recent_observed));
    case NetworkDoubt::NoSkill:
        break;
    }
    return fmt::format(
        "It tells the periods with a fault in {} from the rest no better than a constant does.",
        kernel);
}

} // namespace

std::string reason_text(const StochasticAssessment& stochastic, const History& data) {
    if (!stochastic.reason) {
        return {};
    }
    const std::size_t needed = observations_needed(stochastic.options);
    switch (*stochastic.reason) {
    case StochasticFailure::TooFewFaults:
        return fmt::format("It needs at least {} faults, and there are only {}.", needed,
                           failure_count(data));
    case StochasticFailure::NoGrowth:
        return "Every fault falls in one period, so there is no growth to fit.";
    case StochasticFailure::TooFewPeriods:
        return fmt::format("It needs {} periods and has {}. Use a shorter `period` in [data], or a "
                           "lower `max_components`.",
                           needed, stochastic.anchor.path.times.size());
    case StochasticFailure::Overflow:
        break;
    }
    return "Its values overflow on this data. Check `initial_faults` and `fixed`.";
}

std::vector<std::string> doubt_sentences(const StochasticAssessment& stochastic,
                                         const History& data) {
    const FaultPath& path = stochastic.anchor.path;
    const Agreement& agreement = stochastic.agreement;
    std::vector<std::string> sentences;
    if (stochastic.outgrown) {
        sentences.push_back(fmt::format(
            "The total grew from {} to {} faults, but the model's median cannot pass 2.7 times its "
            "start, so its noise term has to stand in for the growth.",
            format_number(path.initial_faults), format_number(path.totals.back())));
    }
    if (agreement.strays) {
        sentences.push_back(fmt::format(
            "Its curve strays from the running total by up to {}.",
            count_of(std::round(agreement.largest_gap * failures_by(data, data.end)), "fault")));
    }
    if (agreement.misses_recent) {
        sentences.push_back(fmt::format("It expects {} in the last {}, where there were {}.",
                                        count_of(std::round(agreement.recent_expected), "fault"),
                                        recent_length(data),
                                        format_number(agreement.recent_observed)));
    }
    return sentences;
}

std::vector<std::string> doubt_sentences(const Portability& port, const History& data) {
    std::vector<std::string> sentences;
    sentences.reserve(port.doubts.size());
    for (const NetworkDoubt doubt : port.doubts) {
        sentences.push_back(network_doubt_sentence(doubt, port, data));
    }
    return sentences;
}

} // namespace rpat
