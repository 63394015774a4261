#include "output/sections/sections.h"

#include "output/forecast/forecast_output.h"
#include "output/forecast/phrases.h"
#include "output/releases/releases_output.h"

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
        summary.headline = trend_sentence(result);
    } else {
        add_verdict(report, result);
        std::vector<Paragraph> first = release_points(result);
        if (!is_too_new(result) && !rests_on_exact_bound(result)) {
            const bool worse = is_worsening(*result.trend);
            first.push_back({trend_sentence(result),
                             worse ? Paragraph::Tone::Warning : Paragraph::Tone::Plain, "data"});
        }
        summary.points.insert(summary.points.begin(), first.begin(), first.end());
    }
}

} // namespace rpat
