#pragma once

#include "output/report.h"

namespace rpat::forecasting {

/// Gives the summary its headline, and the figures behind it, if the result has a target.
void add_target_verdict(Summary& summary, const Result& result);

} // namespace rpat::forecasting
