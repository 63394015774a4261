#pragma once

#include "output/chart.h"

namespace rpat {

/// One row for each point of a series, a band or a marker. Text is quoted, and cannot be taken
/// for a formula by a spreadsheet.
std::string chart_csv(const Chart& chart);

} // namespace rpat
