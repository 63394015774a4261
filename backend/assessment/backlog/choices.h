// Every modelling choice in the forecast of open reports. Times are in days.
//
// A report is closed at a hazard that depends on its age alone, times the team's pace. Each sample
// path draws one pace, and adds new reports from the forecast of arrivals.
#pragma once

#include <array>

namespace rpat::backlog {

/// The constants that a backtest chose. bench/backlog.ts repeats the choice with whole projects
/// left out.
struct Tuning {
    /// What happened this long ago counts for 1/e of what happened today.
    double memory = 180;
    /// The usual standard deviation of the log of a team's pace.
    double pace_sd = 0.35;
    /// Reports are closed in batches, so the pace is less certain where few closures are expected.
    /// This over their number, plus 2, adds to its variance.
    double batching = 3;

    bool operator==(const Tuning&) const = default;
};

namespace choices {

/// The hazard is constant between these ages, and from the last on.
inline constexpr std::array<double, 11> ages{0, 1, 3, 7, 14, 30, 60, 120, 240, 480, 960};

/// Beforehand, the hazard falls as 1 / (age + offset): an old report is one that nobody wanted to
/// close. That guess counts for so many closures at each age.
inline constexpr double age_offset = 2;
inline constexpr double prior_closures = 1;
/// A filtered class borrows its hazard's shape from all reports, as if by so many closures.
inline constexpr double borrowed_closures = 20;

/// How much the project's own pace varies is read month by month, from the reports that are old
/// enough to depend on it. The usual spread counts for so many months.
inline constexpr double month = 30;
inline constexpr int months_read = 18;
inline constexpr double youngest_for_pace = 14;
inline constexpr double prior_months = 6;
/// The log pace is sinh(tail z) / tail for a normal z, which allows for clear-outs and standstills.
/// New reports get attention either way, and do not feel it.
inline constexpr double pace_tail = 0.6;

/// A day is a bulk close if it closes so many reports that had been open for so long, and so many
/// times what a busy day does: one at this quantile of the days that close any.
inline constexpr double fewest_in_bulk = 10;
inline constexpr double youngest_in_bulk = 7;
inline constexpr double bulk_factor = 3;
inline constexpr double busy_day = 0.9;
/// Until it is this old, a bulk close is not taken to have fixed anything.
inline constexpr double bulk_doubt_time = 180;

} // namespace choices
} // namespace rpat::backlog
