// HTML pages that need no other file. Each carries its own content security policy.
#pragma once

#include "output/report.h"

namespace rpat {

/// In whole sentences, why this build cannot make pages. Empty if it can.
std::string why_no_pages();

std::string report_page(const Result& result, const Report& report);

/// The page of `rpat serve`, which fetches its results. Shows `why_no_pages` if that is not empty.
std::string live_page();

} // namespace rpat
