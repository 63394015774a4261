// The words that the verdict, the section and the hints share.
#pragma once

#include "assessment/decision/decision.h"
#include "assessment/forecast/backtest.h"
#include "output/report.h"

namespace rpat::forecasting {

/// Null unless the result has one that could be made.
const Forecast* usable_forecast(const Result& result);
const TargetOutlook* judged_target(const Result& result);
const ReleaseOutlook* costed_release(const Result& result);

/// Whether there is a target to show, and no testing yet.
bool is_test_plan(const Result& result);

std::string verdict_label(Verdict verdict);

/// The key in [target].
std::string measure_key(Measure measure);
std::string measure_label(Measure measure);

/// A probability from sample paths, which never shows certainty.
std::string chance_text(double chance);

/// A percentage with as many digits as a reliability near 1 needs.
std::string reliability_text(double reliability);

/// "12.5 days", to three digits.
std::string duration_text(double time, const History& data);

/// Rounded to the three digits that an estimate can bear. "no bound" if infinite.
std::string estimate_text(double value);

/// "3 to 12", "3 or more", "3", "no bound", with `suffix` after the last number.
std::string range_text(double low, double high, const std::string& suffix = "");

/// "5 (3 to 12)"
std::string count_text(const Quantiles& count);

/// "90% range 3 to 12"
std::string level_range_text(const Quantiles& range, double level, const std::string& suffix = "");

/// A measure's value and range, in its own unit.
std::string measure_text(Measure measure, double value, const History& data);
std::string measure_range_text(const CriterionOutlook& criterion, const History& data);

/// " days", or " time units" when the unit is unknown.
std::string unit_suffix(const History& data);

/// "now", "2024-06-10" or "in 12 days", or "not in sight".
std::string wait_text(const History& data, double wait);

/// The median, no more exactly than is known: "now", "mid-2027", "in about 500 days".
std::string rough_wait_text(const History& data, const Quantiles& wait);

/// Of a finite wait: "around mid-2027", "after about 12 more days of testing"
std::string wait_clause(const Result& result, const Quantiles& wait);

/// "March 2025 to mid-2026", "0 to 40 days", "12 days or more", "now to much later"
std::string wait_range_text(const History& data, const Quantiles& wait);

/// The target's `by`: "2025-03-01", or "time 120".
std::string deadline_text(const Result& result);

/// "4 of 5 earlier forecasts came true within the 90% range.", or why there were none.
std::string record_sentence(const TrackRecord& record);

} // namespace rpat::forecasting
