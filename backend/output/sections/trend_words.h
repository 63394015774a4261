#pragma once

#include "output/report.h"

namespace rpat {

/// "Bugs slowing down". The result's trend has a statistic.
std::string trend_label(const Result& result);

/// The trend in a sentence, with the counts that show it. It warns if things are getting worse.
Paragraph trend_point(const Result& result);

} // namespace rpat
