#include "output/sections/sections.h"

#include "output/forecast/forecast_output.h"
#include "output/forecast/phrases.h"

namespace rpat {

void add_summary(Report& report, const Result& result) {
    Summary& summary = report.summary;
    summary.status = verdict_of(result);
    summary.label = forecasting::verdict_label(summary.status);
    if (summary.status == Verdict::Invalid) {
        summary.headline = "There is no answer until the errors are fixed.";
    } else if (!result.trend) {
        summary.label = "Not analysed";
        summary.headline = "The file and its data are valid.";
    } else if (result.estimates_only) {
        summary.label = "Estimates only";
        summary.headline = trend_sentence(*result.trend);
    } else {
        add_verdict(report, result);
        const bool worse = is_worsening(*result.trend);
        summary.points.insert(summary.points.begin(),
                              {trend_sentence(*result.trend),
                               worse ? Paragraph::Tone::Warning : Paragraph::Tone::Plain, "data"});
    }
}

} // namespace rpat
