// The first screen: the verdict, the few figures behind it, and what to do next.
#pragma once

#include "output/report.h"

namespace rpat {

Summary summarize(const Result& result);

} // namespace rpat
