// Each adds one part of the report, with its charts, if the result has what it needs.
#pragma once

#include "output/report.h"

namespace rpat {

void add_model_section(Report& report, const Result& result);
void add_porting_section(Report& report, const Result& result);
void add_trend_section(Report& report, const Result& result);
void add_release_section(Report& report, const Result& result);
void add_comparison_section(Report& report, const Result& result);
void add_data_section(Report& report, const Result& result);

} // namespace rpat
