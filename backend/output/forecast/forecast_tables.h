// What the sections of all forecasts share.
#pragma once

#include "assessment/forecast/backtest.h"
#include "output/report.h"

namespace rpat::forecasting {

ReportTable::Heading level_heading(double level);

void add_track_record(Section& section, std::string title, const TrackRecord& record,
                      const History& data);

} // namespace rpat::forecasting
