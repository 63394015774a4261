#pragma once

#include "output/report.h"

namespace rpat {

/// The fitted curves against the data, and what each model says of the next failure.
std::vector<Chart> model_charts(const Result& result);

} // namespace rpat
