#include "output/report.h"

#include "analysis/findings.h"
#include "core/paths.h"
#include "output/backlog/backlog_output.h"
#include "output/campaign/campaign_output.h"
#include "output/components/components_output.h"
#include "output/forecast/forecast_output.h"
#include "output/forecast/warnings.h"
#include "output/hints/hints.h"
#include "output/releases/releases_output.h"
#include "output/sections/sections.h"
#include "output/summary/summary.h"
#include "spec/spec.h"

namespace rpat {

Diagnostics diagnostics_of(const Result& result) {
    Diagnostics all = result.diagnostics;
    for (const Diagnostics& warnings : {backlog_warnings(result), release_warnings(result),
                                        forecasting::forecast_warnings(result)}) {
        all.insert(all.end(), warnings.begin(), warnings.end());
    }
    place_findings(all, result);
    return all;
}

Summary without_quoted(Summary summary) {
    std::erase_if(summary.points, [](const Paragraph& point) { return point.quotes_diagnostic; });
    return summary;
}

void place_chart(Report& report, Section& section, Chart chart) {
    section.blocks.emplace_back(ChartSlot{chart.id});
    report.charts.push_back(std::move(chart));
}

namespace {

void add_sections(Report& report, const Result& result) {
    add_backlog_section(report, result);
    add_forecast_section(report, result);
    add_demonstration_section(report, result);
    add_releases_section(report, result);
    add_effort_section(report, result);
    // Curves through four failures or fewer would only distract from the bound.
    if (result.trend && rests_on_exact_bound(result)) {
        return;
    }
    if (!result.models.empty()) {
        add_model_section(report, result);
        add_porting_section(report, result);
    }
    if (result.trend) {
        add_trend_section(report, result);
    }
    add_release_section(report, result);
    add_component_sections(report, result);
    add_comparison_section(report, result);
}

} // namespace

Report build_report(const Result& result) {
    const bool titled = result.spec && !result.spec->settings.title.empty();
    Report report{.title = titled ? result.spec->settings.title : file_name_of(result.path),
                  .summary = summarize(result)};
    if (has_failures(result)) {
        add_sections(report, result);
        add_data_section(report, result);
        report.hints = hints_of(result);
    }
    return report;
}

} // namespace rpat
