#pragma once

namespace rpat::data {

/// What a column holds.
enum class Role {
    Id,
    Title,
    Created,
    Closed,
    /// The date of anything else that happens to a report, or is planned for it.
    LaterDate,
    /// A date of unstated meaning.
    Date,
    /// Whether a report is a defect, a task and so on.
    Type,
    Labels,
    Status,
    /// The tracker's own verdict on whether a status is open or closed.
    StatusCategory,
    Resolution,
    /// Why a report is in its status, which may be an open one.
    Reason,
    FoundIn,
    PullRequest,
    Component,
    /// The component in some trackers, and something else in others.
    Category,
    Severity,
    Priority,
    Os,
    Reporter,
    Assignee,
    /// Only helps to recognise the tracker.
    Other,

    FailureNumber,
    Intervals,
    Times,
    /// Times or intervals, as the values suggest.
    Elapsed,
    Counts,
    Cumulative,
    PeriodEnd,
    PeriodLength,
};

} // namespace rpat::data
