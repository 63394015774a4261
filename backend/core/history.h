#pragma once

#include "core/calendar.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rpat {

struct Effort;
struct Queue;

/// Failures in consecutive periods, the first of which starts at time 0.
struct PeriodCounts {
    std::vector<double> period_ends;
    std::vector<double> counts;

    [[nodiscard]] double start(std::size_t period) const {
        return period == 0 ? 0 : period_ends[period - 1];
    }

    [[nodiscard]] double width(std::size_t period) const {
        return period_ends[period] - start(period);
    }

    [[nodiscard]] double middle(std::size_t period) const {
        return start(period) + width(period) / 2;
    }
};

/// One column of the reports, such as their component.
struct Attribute {
    /// The distinct values. A blank cell is the level "".
    std::vector<std::string> levels;
    /// For each of History::times, an index into `levels`.
    std::vector<std::uint32_t> codes;
};

/// Which release each report is against.
struct Releases {
    struct Release {
        /// As it is grouped, such as "3.10", or a code name.
        std::string version;
        /// From `releases.dates`, on the history's clock.
        std::optional<double> date;
    };

    /// Oldest first. One that only `releases.dates` or `releases.current` names has no reports.
    std::vector<Release> list;
    /// For each of History::times, an index into `list`, or `none`.
    std::vector<std::uint32_t> codes;
    /// The one that `releases.current` names.
    std::optional<std::uint32_t> current;

    static constexpr std::uint32_t none = UINT32_MAX;
};

struct Attributes {
    std::optional<Attribute> component;
    std::optional<Attribute> severity;
    std::optional<Attribute> os;
    std::optional<Attribute> reporter;
    std::optional<Attribute> assignee;
    std::optional<Releases> releases;
};

/// A failure history from time 0 to `end`, in one or both of its views. Hazard-rate models use
/// `times`. NHPP models use `counts` where there are any, and otherwise `times`.
struct History {
    /// Ascending, within [0, end]. Ties and a failure at time 0 are legal.
    std::optional<std::vector<double>> times;
    /// The last period ends at `end`.
    std::optional<PeriodCounts> counts;
    double end = 0;
    /// Dated reports are padded out to whole days. Unless `start` or `end` says that someone was
    /// watching then, these hold the first or the last report's time.
    std::optional<double> observed_from;
    std::optional<double> observed_until;

    /// Plural, such as "days". Empty when unknown.
    std::string unit;
    std::optional<Calendar> calendar;
    /// Where effort is the clock. It does not pass evenly, so any dates are in there.
    std::shared_ptr<const Effort> effort;
    Attributes attributes;
    /// Null unless the data says which reports are closed.
    std::shared_ptr<const Queue> queue;
    /// Reports that pass the filters but come before `start`.
    std::size_t before_start = 0;
    /// Failures that were skipped for want of a time.
    std::size_t untimed = 0;
    /// Whether the export itself says that reports are missing from it.
    bool partial = false;
};

std::size_t failure_count(const History& data);

/// Failures up to and including `time`. Without failure times, those of the periods ended by then.
double failures_by(const History& data, double time);

/// The time before each failure.
std::vector<double> intervals_of(const std::vector<double>& times);

/// How many of the ascending `times` are at or before `time`.
double reported_by(const std::vector<double>& times, double time);

/// The time for which the product is known to have been watched.
double observed_time(const History& data);

/// Whether its times have dates, by a calendar or by the periods of its effort.
bool is_dated(const History& data);

/// Between a dated history's times and instants.
double instant_of(const History& data, double time);
double time_of(const History& data, double instant);

/// A span of a dated history's time, in days.
double in_days(const History& data, double time);

// Binning. A period includes its end.

/// The nearest time at which the data can be cut: a period's end, or `time` itself.
double nearest_cut(const History& data, double time);

/// The ends of `count` equal periods from time 0.
std::vector<double> even_ends(double end, int count);

PeriodCounts count_in_periods(const std::vector<double>& times, std::vector<double> period_ends);

/// Moves each of `cuts` to the nearest cut, and counts between them and on to the data's end.
PeriodCounts count_between(const History& data, std::vector<double> cuts);

// Slices. They carry no attributes, queue or effort. With counts, a cut moves back to the last
// period end at or before it.

/// What was known at `time`.
History history_until(const History& data, double time);

/// What came after `time`, which becomes time 0.
History history_after(const History& data, double time);

/// The same observation, had only the failures at `times` been reported.
History history_of(const History& data, std::vector<double> times);

/// Without the padding. An `observed_from` of 0 then marks that the first report opens it.
History observed_part(const History& data);

} // namespace rpat
