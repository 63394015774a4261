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

/// As a later `end` would make it: dated reports go on in periods, and counts get one more.
History with_clean_run(History data, double wait) {
    constexpr double most_periods = 2000;
    if (data.counts) {
        auto& [ends, counts] = *data.counts;
        const double usual = data.end / static_cast<double>(ends.size());
        const int added =
            data.times ? static_cast<int>(std::min(std::ceil(wait / usual), most_periods)) : 1;
        for (const double end : even_ends(wait, added)) {
            ends.push_back(data.end + end);
            counts.push_back(0);
        }
    }
    data.end += wait;
    return data;
}

class CleanRuns {
public:
    CleanRuns(ForecastOptions options, const TargetSettings& target)
        : options_(std::move(options)), target_(target), mtbf_(mtbf_asked(target)) {
        options_.horizons_only = true;
    }

    /// No wait up to `too_short` is enough.
    [[nodiscard]] double shortest(const History& data, double too_short) {
        constexpr double precision = 1.1;
        Exposure exposure = exposure_of(data);
        if (failure_count(data) < fewest_forecast_failures) {
            return exposure.shortfall(mtbf_, target_.confidence);
        }
        // Today's failures will be early ones by then.
        const Exposure later = exposure_of(with_clean_run(data, data.end));
        exposure.early = later.early;
        exposure.whole = {data.end, later.whole.failures};
        const double least = exposure.shortfall(mtbf_, target_.confidence);
        const double furthest = forecasting::choices::planning_horizon * std::max(data.end, least);

        double low = std::max(too_short, least);
        double high = INFINITY;
        double wait = least > too_short ? least : std::max(1.5 * low, mtbf_);
        while (high > precision * std::max(low, mtbf_ / 20) && low < furthest) {
            wait = round_up(std::min(wait, furthest));
            (is_met(with_clean_run(data, wait)) ? high : low) = wait;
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
        const Prospects prospects{.failures = forecast.paths, .exposure = exposure_of(data)};
        const std::vector<Criterion> criteria = criteria_of(target_);
        std::vector<double> worst(forecast.paths.paths.size());
        for (const Criterion& criterion : criteria) {
            if (is_on_rate(criterion) && !forecast.missing) {
                const std::vector<double> excesses =
                    CriterionGauge(criterion, prospects).excesses(0);
                std::transform(worst.begin(), worst.end(), excesses.begin(), worst.begin(),
                               [](double one, double other) { return std::max(one, other); });
            }
        }
        const double share = forecast.missing ? static_cast<double>(forecast.is_too_short())
                                              : forecasting::share_at_most(worst, 1);
        const bool met = std::min(share, prospects.exposure.value().most_confidence(mtbf_)) >=
                         target_.confidence;
        looked_like_pause_ |= !met && forecast.late_change && !forecast.late_change->rose();
        return met;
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
    CleanRuns runs(std::move(options), target);
    const History observed = observed_part(data);
    const double wait = runs.shortest(observed, 0);
    const bool pause = runs.looked_like_pause();
    const double later =
        std::isfinite(wait) ? runs.shortest(with_failure_now(observed), wait) : wait;
    return {wait, later, pause};
}

} // namespace rpat
