// What a test engineer asks: is the target shown, how much more testing, and by what effort?
#pragma once

#include "output/json.h"
#include "output/report.h"

namespace rpat {

struct TargetOutlook;

/// The headline, points and figures of a target that the exact bound judges. `wanted` is the
/// target in words.
void add_exact_verdict(Summary& summary, const TargetOutlook& target, const std::string& wanted,
                       const Result& result);

/// For any target on the time between failures: what clean testing would do, and what holds it
/// back.
void add_clean_wait_points(Summary& summary, const TargetOutlook& target, const Result& result);

/// Without a target or a forecast: what the history shows all the same. May be empty.
std::string bound_sentence(const Result& result);

/// "at least 939 hours"
std::string bound_text(const History& data, double confidence);

/// "231 hours, to 2025-03-01", rounded up.
std::string clean_wait_text(const History& data, double wait);

/// Adds the section "demonstration", with Musa's chart and the test plans.
void add_demonstration_section(Report& report, const Result& result);
void add_demonstration_json(Json& target, const Result& result);

/// Adds the section "effort".
void add_effort_section(Report& report, const Result& result);
Json effort_json(const History& data);

} // namespace rpat
