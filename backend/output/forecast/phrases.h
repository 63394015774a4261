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

/// "now", "on 2024-06-10, after 12 more days of testing", "after 12 more days of testing"
std::string wait_clause(const History& data, double wait);

/// "2024-06-10 to 2024-08-01", "0 to 40 days", "12 days or more", "now to much later"
std::string wait_range_text(const History& data, const Quantiles& wait);

std::string capitalised(std::string text);

/// "90% range 2024-06-10 to 2024-08-01", or `otherwise` if the range is a single point.
std::string wait_detail(const Quantiles& wait, double level, const History& data,
                        const char* otherwise);

/// The target's `by`: "2025-03-01", or "time 120".
std::string deadline_text(const Result& result);

/// "4 of 5 forecasts made earlier in this data held their 90% range."
std::string record_sentence(const TrackRecord& record);

} // namespace rpat::forecasting
