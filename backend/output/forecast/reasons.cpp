#include "output/forecast/reasons.h"

#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/releases/release_words.h"
#include "output/words.h"

#include <fmt/core.h>

namespace rpat::forecasting {

std::string reason_text(const Forecast& forecast, std::size_t failures, std::string_view noun) {
    if (!forecast.missing) {
        return "";
    }
    switch (*forecast.missing) {
    case NoForecast::TooFewFailures:
        return fmt::format("A forecast needs at least {} {}s, and the data has {}.",
                           fewest_forecast_failures, noun, failures);
    case NoForecast::TooFewPeriods:
        return fmt::format("A forecast needs at least {} periods, or days with dates alone.",
                           fewest_forecast_periods);
    case NoForecast::OneMoment:
        return fmt::format("All {} {}s share one time, as after an import, so they show no "
                           "rate. Give the time at which each was found.",
                           failures, noun);
    case NoForecast::NoModelFits:
        break;
    }
    return "None of the selected models could be fitted, so there is no forecast. Add others to "
           "`model.use`.";
}

std::string reason_text(const TrackRecord& record) {
    if (!record.forecasts.empty()) {
        return "";
    }
    return record.too_short ? "The history is too short to test earlier forecasts on."
                            : "The earlier data gave no forecast to test.";
}

std::string reason_text(std::optional<Undecided> reason, const Result& result) {
    constexpr std::string_view other_targets =
        "An `mtbf` or `reliability` target can still be judged.";
    if (!reason) {
        return "";
    }
    const History& data = failures_of(result);
    switch (*reason) {
    case Undecided::NoForecast:
        return reason_text(*result.forecast, failure_count(data), noun_of(result));
    case Undecided::NoTarget:
        return "No target is set.";
    case Undecided::NoCriteria:
        return "The target sets nothing that this data can judge.";
    case Undecided::PartialHistory:
        return "Pages are missing from the export. Fetch them all.";
    case Undecided::BacklogFlawed:
        return backlog::flaw_text(*result.backlog);
    case Undecided::RowsSkipped:
        return fmt::format("{} could not be used, and may be open. Mend or exclude each.",
                           count_of(static_cast<double>(result.backlog->census.skipped), "row"));
    case Undecided::ReleaseEnded:
        return "Bugs are assigned to releases by date, so this one can have had none since the "
               "next came out. To judge it, set `end` to the day before that.";
    case Undecided::BulkClosed:
        return backlog::bulk_close_advice(result);
    case Undecided::NoBacklogForecast:
        return backlog::reason_text(*result.backlog);
    case Undecided::FaultsUncountable:
        return fmt::format("No selected model finds a finite number of faults in this data, so "
                           "the remaining ones cannot be counted. {}",
                           other_targets);
    case Undecided::FaultsUnbounded:
        return fmt::format("The data does not yet show that failures will ever run out, so the "
                           "remaining faults have no upper bound. {}",
                           other_targets);
    case Undecided::TargetBeyondHorizon:
        return fmt::format("Meeting the target with {} confidence is not in sight.",
                           format_percent(result.decision->target.value().confidence));
    case Undecided::CostUnbounded:
        return "Failures may never run out, so the cost cannot be told. Set `lifetime` to how "
               "long the release will be in use.";
    case Undecided::ContinuousDevelopment:
        return continuous_reason(result);
    case Undecided::EarlyForecast:
        return "Only the release's own bugs can show a failure rate, or give a release date or "
               "cost advice.";
    case Undecided::OptimumBeyondHorizon:
        break;
    }
    return fmt::format("The cheapest release is not in sight: testing is likely to pay for itself "
                       "for more than another {}.",
                       format_duration(result.forecast->paths.planning_horizon(), data.unit));
}

} // namespace rpat::forecasting
