#include "output/report.h"

namespace rpat {

void place_chart(Report& report, Section& section, Chart chart) {
    section.blocks.emplace_back(ChartSlot{chart.id});
    report.charts.push_back(std::move(chart));
}

} // namespace rpat
