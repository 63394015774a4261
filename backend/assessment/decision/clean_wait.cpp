#include "assessment/decision/clean_wait.h"

#include "assessment/decision/criterion_gauge.h"
#include "core/text.h"

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

History with_failure_now(History data) {
    if (data.times) {
        data.times->push_back(data.end);
    }
    if (data.counts) {
        ++data.counts->counts.back();
    }
    return data;
}

/// An observed history that goes on without a failure, as a later `end` would make it.
class CleanRun {
public:
    explicit CleanRun(History observed)
        : history_(std::move(observed)), end_(history_.end),
          periods_(history_.counts ? history_.counts->counts.size() : 0) {
        history_.observed_until.reset();
    }

    /// Dated reports go on in periods, and counts get one more. Valid until the next call.
    const History& lasting(double wait) {
        constexpr double most_periods = 2000;
        if (history_.counts) {
            auto& [ends, counts] = *history_.counts;
            const double usual = end_ / static_cast<double>(periods_);
            const double added =
                history_.times ? std::min(std::ceil(wait / usual), most_periods) : 1;
            ends.resize(periods_);
            for (const double end : even_ends(wait, static_cast<int>(added))) {
                ends.push_back(end_ + end);
            }
            counts.resize(ends.size());
        }
        history_.end = end_ + wait;
        return history_;
    }

private:
    History history_;
    /// Of the history as it was given.
    double end_;
    std::size_t periods_;
};

class CleanWaitSearch {
public:
    CleanWaitSearch(ForecastOptions options, const TargetSettings& target)
        : options_(std::move(options)), target_(target), mtbf_(mtbf_asked(target)) {
        options_.horizons_only = true;
    }

    /// No wait up to `too_short` is enough.
    [[nodiscard]] double shortest(const History& data, double too_short) {
        constexpr double precision = 1.1;
        Exposure exposure = exposure_of_observed(data);
        if (failure_count(data) < fewest_forecast_failures) {
            return exposure.shortfall(mtbf_, target_.confidence);
        }
        CleanRun run(data);
        // Today's failures will be early ones by then.
        const Exposure later = exposure_of_observed(run.lasting(data.end));
        exposure.early = later.early;
        exposure.whole = {data.end, later.whole.failures};
        const double least = exposure.shortfall(mtbf_, target_.confidence);
        const double furthest = forecasting::choices::planning_horizon * std::max(data.end, least);

        double low = std::max(too_short, least);
        double high = INFINITY;
        double wait = least > too_short ? least : std::max(1.5 * low, mtbf_);
        while (high > precision * std::max(low, mtbf_ / 20) && low < furthest) {
            wait = round_up(std::min(wait, furthest));
            (is_met(run.lasting(wait)) ? high : low) = wait;
            wait = std::isfinite(high) ? std::sqrt(std::max(low, high / 9) * high) : 2 * wait;
        }
        return high;
    }

    /// Whether some run was too short because it looked like a sudden stop.
    [[nodiscard]] bool looked_like_pause() const {
        return looked_like_pause_;
    }

private:
    bool is_met(const History& data) {
        // Far enough for the rate that must last.
        const double lasting = forecasting::choices::lasting_time * data.end;
        options_.settings.horizons = {1.01 * std::max(lasting, target_.mission.value_or(0))};
        const Forecast forecast = make_forecast(data, options_);
        const double share = forecast.missing ? static_cast<double>(forecast.is_too_short())
                                              : share_on_target(forecast.paths);
        const bool met = std::min(share, exposure_of_observed(data).most_confidence(mtbf_)) >=
                         target_.confidence;
        looked_like_pause_ |= !met && forecast.late_change && !forecast.late_change->rose();
        return met;
    }

    /// Of the paths on which the MTBF and the reliability hold.
    [[nodiscard]] double share_on_target(const SamplePaths& paths) const {
        const Prospects prospects{.failures = paths};
        std::vector<CriterionGauge> gauges;
        for (const Criterion& criterion : criteria_of(target_)) {
            if (is_on_rate(criterion)) {
                gauges.emplace_back(criterion, prospects);
            }
        }
        return forecasting::share_at_most(worst_excesses(gauges, 0), 1);
    }

    ForecastOptions options_;
    TargetSettings target_;
    double mtbf_;
    bool looked_like_pause_ = false;
};

} // namespace

bool lacks_only_time(const TargetOutlook& outlook) {
    const auto& criteria = outlook.criteria;
    const auto is_settled = [&outlook](const CriterionOutlook& criterion) {
        return is_on_rate(criterion) || criterion.chance >= outlook.confidence;
    };
    return !outlook.met && (outlook.at_constant_rate || !outlook.no_dates) &&
           std::any_of(criteria.begin(), criteria.end(), is_on_rate) &&
           std::all_of(criteria.begin(), criteria.end(), is_settled);
}

CleanWait clean_wait(const History& data, ForecastOptions options, const TargetSettings& target) {
    CleanWaitSearch search(std::move(options), target);
    const History observed = observed_part(data);
    const double wait = search.shortest(observed, 0);
    const bool pause = search.looked_like_pause();
    const double later =
        std::isfinite(wait) ? search.shortest(with_failure_now(observed), wait) : wait;
    return {wait, later, pause};
}

} // namespace rpat
