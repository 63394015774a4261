#include "output/backlog/backlog_output.h"

#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/forecast/phrases.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace {

Moment last_day(const Result& result) {
    const double last_moment =
        tracker_of(result).calendar.value().instant(result.backlog->today) - 1;
    return {Moment::Kind::Date, day_start(last_moment)};
}

Fix mark_reviewed(const Result& result) {
    const Moment day = last_day(result);
    return set_key("Mark the closures up to " + toml_value(day) + " as reviewed",
                   "backlog.reviewed", day);
}

Diagnostic missing_forecast_notice(const Result& result) {
    const std::string reason = backlog::reason_text(*result.backlog);
    switch (result.backlog->missing.value()) {
    case NoBacklogForecast::OnlyClosed: {
        Diagnostic notice = warning_at("backlog", "only-closed-reports", reason);
        notice.fixes.push_back(mark_reviewed(result));
        return notice;
    }
    case NoBacklogForecast::OnlyOpen:
        return warning_at("backlog", "only-open-reports", reason);
    case NoBacklogForecast::StatusOnly:
        return warning_at("backlog", "no-close-dates", reason);
    case NoBacklogForecast::NoPace:
    case NoBacklogForecast::TooFewReports:
        break;
    }
    return warning_at("backlog", "no-backlog-forecast", reason);
}

} // namespace

Diagnostics backlog_warnings(const Result& result) {
    if (!result.backlog) {
        return {};
    }
    const Backlog& backlog = *result.backlog;
    Diagnostics warnings;
    const bool confirmed_empty =
        backlog.missing == NoBacklogForecast::OnlyClosed && !backlog.flaw.has_value();
    if (backlog.missing && !confirmed_empty) {
        warnings.push_back(missing_forecast_notice(result));
    }
    if (!backlog.doubted_closes.empty()) {
        warnings.push_back(warning_at("backlog", "bulk-close", backlog::bulk_close_advice(result)));
        warnings.back().fixes.push_back(mark_reviewed(result));
    }

    if (backlog.census.openings_cease) {
        const History& tracker = tracker_of(result);
        warnings.push_back(warning_at(
            "data.end", "openings-cease",
            fmt::format("Bugs went on being closed until {}, but none was opened in the {} "
                        "before that. If the export stops at an earlier day, newer open bugs "
                        "are missing: export again, or set `end` to that day.",
                        toml_value(last_day(result)),
                        format_duration(backlog.lead, tracker.unit))));
    }

    if (!backlog::is_asked_about(result)) {
        for (Diagnostic& warning : warnings) {
            warning.severity = Severity::Info;
        }
    }

    const TargetOutlook* target = forecasting::judged_target(result);
    if (target != nullptr && std::isfinite(target->pace_needed.value_or(INFINITY))) {
        Diagnostic& notice = warnings.emplace_back(
            info_at("target.by", "pace-too-slow",
                    "At the pace so far, too many bugs may still be open by then."));
        notice.fixes.push_back(
            set_key(fmt::format("See the case of pace = {}", *target->pace_needed), "backlog.pace",
                    *target->pace_needed));
    }
    return warnings;
}

} // namespace rpat
