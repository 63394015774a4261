#include "output/sections/sections.h"

#include "output/forecast/forecast_output.h"

namespace rpat {

void add_summary(Report& report, const Result& result) {
    Summary& summary = report.summary;
    if (has_errors(result.diagnostics)) {
        summary = {Summary::Status::Invalid, "Has errors",
                   "There is no answer until the errors are fixed."};
        return;
    }
    if (!result.trend) {
        summary = {Summary::Status::Unknown, "Not analysed", "The file and its data are valid."};
        return;
    }

    if (result.estimates_only) {
        summary = {Summary::Status::Unknown, "Estimates only", trend_sentence(*result.trend)};
    } else {
        summary = {Summary::Status::Pending, "Analysing", "Working out the forecast…"};
        add_verdict(report, result);
        const bool worse = is_worsening(*result.trend);
        summary.points.insert(summary.points.begin(),
                              {trend_sentence(*result.trend),
                               worse ? Paragraph::Tone::Warning : Paragraph::Tone::Plain, "data"});
    }
}

} // namespace rpat
