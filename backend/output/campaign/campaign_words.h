// The words about a test campaign that the summary, the sections and the hints share.
#pragma once

#include "analysis/result.h"

namespace rpat {

struct Effort;

/// "2 failures in 5,000 hours", "500 hours without a failure"
std::string record_phrase(const Result& result);

/// "at least 939 hours"
std::string bound_text(const History& data, double confidence);

/// "231 hours, to 2025-03-01", rounded up.
std::string clean_wait_text(const History& data, double wait);

/// What counts as time, and how that becomes dates.
std::string clock_sentence(const Effort& effort, const History& data);

/// Which activity finds the most, or why that cannot be said.
std::string leader_sentence(const Effort& effort);

} // namespace rpat
