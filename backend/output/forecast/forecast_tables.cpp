#include "output/forecast/forecast_tables.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"

#include <fmt/core.h>

namespace rpat::forecasting {
namespace {

std::string outcome_text(const PastForecast& past) {
    if (past.held()) {
        return "in range";
    }
    return past.actual > past.forecast.high ? "more than forecast" : "fewer than forecast";
}

ReportTable record_table(std::string title, const TrackRecord& record, const History& data) {
    ReportTable table{
        .title = std::move(title),
        .columns = {{"Made at", false, "Each forecast saw only the data before this point."},
                    {"For the next"},
                    {"Median", true},
                    level_heading(record.level),
                    {"Actual", true},
                    {"Outcome"}}};
    for (const PastForecast& past : record.forecasts) {
        table.rows.push_back(
            {{format_moment(data, past.cut), format_duration(past.horizon, data.unit),
              estimate_text(past.forecast.median),
              range_text(past.forecast.low, past.forecast.high), format_number(past.actual),
              outcome_text(past)}});
    }
    return table;
}

} // namespace

ReportTable::Heading level_heading(double level) {
    return {format_percent(level) + " range", true,
            fmt::format("The outcome should fall in this range {} of the time.",
                        format_percent(level))};
}

void add_track_record(Section& section, std::string title, const TrackRecord& record,
                      const History& data) {
    if (record.forecasts.empty()) {
        section.blocks.emplace_back(Paragraph{record_sentence(record), Paragraph::Tone::Note});
    } else {
        section.blocks.emplace_back(record_table(std::move(title), record, data));
    }
}

} // namespace rpat::forecasting
