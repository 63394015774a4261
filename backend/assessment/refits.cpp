#include "assessment/refits.h"

#include "assessment/measures.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

std::vector<std::size_t> refit_cuts(const std::vector<Step>& steps) {
    if (steps.empty()) {
        return {};
    }
    const double failures = steps.back().before + steps.back().failures;
    const double needed = std::max(5.0, 0.3 * failures);

    // A cut may not split tied failures: the refit would see some that it is asked to predict.
    std::vector<std::size_t> possible;
    for (std::size_t seen = 3; seen < steps.size(); ++seen) {
        if (steps[seen].before >= needed && steps[seen].to > steps[seen].from) {
            possible.push_back(seen);
        }
    }

    const std::size_t count = std::min<std::size_t>(possible.size(), failures > 2000 ? 8 : 16);
    std::vector<std::size_t> cuts;
    cuts.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        cuts.push_back(possible[i * possible.size() / count]);
    }
    return cuts;
}

} // namespace

std::vector<Refit> refit_history(const Fit& fit, const History& data,
                                 const std::vector<Step>& steps, FitOptions options) {
    const std::vector<std::size_t> cuts = refit_cuts(steps);
    std::vector<Refit> refits;
    refits.reserve(cuts.size());

    // Each search starts from the refit before it. Starting from the full fit would leak the
    // future into the predictions.
    options.warm_start = nullptr;
    for (const std::size_t seen : cuts) {
        options.cancellation.check();
        const History history = history_until(data, steps[seen].from);
        refits.push_back({seen, fit_model(*fit.model, history, options)});
        options.warm_start = is_usable(refits.back().fit) ? &refits.back().fit : nullptr;
    }
    return refits;
}

std::vector<Fit> refit_across_totals(const Fit& fit, const History& data, FitOptions options) {
    const Estimate* total = fault_total_estimate(fit);
    const auto found = static_cast<double>(failure_count(data));
    if (!total_is_doubtful(fit, found)) {
        return {};
    }

    // Where the interval is open, show how the plan moves up to three times the estimate.
    const double low = std::max(found, total->low.value_or(found));
    const double high = total->high.value_or(3 * std::max(found, total->value.value_or(found)));

    std::vector<Fit> fits;
    double previous = -1;
    for (const double share : {0.0, 0.1, 0.25, 0.5, 1.0}) {
        const double value = std::round(low + share * (high - low));
        if (value == previous) {
            continue;
        }
        previous = value;
        options.parameters.fixed[total->name] = value;
        options.parameters.start.erase(total->name);
        options.parameters.bounds.erase(total->name);
        Fit held = fit_model(*fit.model, data, options);
        if (is_usable(held)) {
            fits.push_back(std::move(held));
        }
    }
    return fits;
}

} // namespace rpat
