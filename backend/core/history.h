#pragma once

#include "core/calendar.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rpat {

/// Failures in consecutive periods, the first of which starts at time 0.
struct PeriodCounts {
    std::vector<double> period_ends;
    std::vector<double> counts;
};

/// One column of the reports, such as their component.
struct Attribute {
    /// The distinct values. A blank cell is the level "".
    std::vector<std::string> levels;
    /// For each of History::times, an index into `levels`.
    std::vector<std::uint32_t> codes;
};

struct Attributes {
    std::optional<Attribute> component;
    std::optional<Attribute> severity;
    std::optional<Attribute> os;
    std::optional<Attribute> reporter;
    std::optional<Attribute> assignee;
};

/// A failure history from time 0 to `end`, in one or both of its views. Hazard-rate models use
/// `times`. NHPP models use `counts` where there are any, and otherwise `times`.
struct History {
    /// Ascending, within [0, end]. Ties and a failure at time 0 are legal.
    std::optional<std::vector<double>> times;
    /// The last period ends at `end`.
    std::optional<PeriodCounts> counts;
    double end = 0;

    /// Plural, such as "days". Empty when unknown.
    std::string unit;
    std::optional<Calendar> calendar;
    Attributes attributes;
    /// Reports that pass the filters but come before `start`.
    std::size_t before_start = 0;
};

std::size_t failure_count(const History& data);

/// Failures up to and including `time`. Without failure times, those of the periods ended by then.
double failures_by(const History& data, double time);

/// The time before each failure.
std::vector<double> intervals_of(const std::vector<double>& times);

/// Counts ascending `times` into periods. A period includes its end.
PeriodCounts count_in_periods(const std::vector<double>& times, std::vector<double> period_ends);

/// What was known at `time`, without attributes. With counts, the cut moves back to the last
/// period end at or before it.
History history_until(const History& data, double time);

} // namespace rpat
