// Each adds one part of the report, with its charts and hints, if the result has what it needs.
#pragma once

#include "output/report.h"

namespace rpat {

void add_summary(Report& report, const Result& result);
void add_model_section(Report& report, const Result& result);
void add_porting_section(Report& report, const Result& result);
void add_trend_section(Report& report, const Result& result);
void add_release_section(Report& report, const Result& result);
void add_comparison_section(Report& report, const Result& result);
void add_data_section(Report& report, const Result& result);

/// Over the whole history, or over its last third.
bool is_worsening(const Trend& trend);

/// The result's trend in a sentence.
std::string trend_sentence(const Result& result);

} // namespace rpat
