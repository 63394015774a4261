// What column headers mean, for each tracker and for plain tables of failures.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace rpat::data {

enum class Role {
    Id,
    Title,
    Created,
    /// A date of unstated meaning.
    Date,
    Type,
    Labels,
    Status,
    Resolution,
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

struct KnownHeader {
    std::string_view key;
    Role role = Role::Other;
    /// Empty for a header of no particular tracker.
    std::string_view tracker;
    /// Whether the header is typical of its tracker.
    bool telling = false;
};

/// Without ASCII spaces and punctuation.
std::string letters_and_digits(std::string_view name);

/// A header without what varies between exports: letter case, spaces and punctuation, a unit or
/// zone in brackets, and the wrapping of a JSON field, as in "fields.issuetype.name".
std::string field_key(std::string_view header);

/// Every known header. Of two with the same role, the earlier is the better choice.
std::span<const KnownHeader> known_headers();

std::optional<Role> role_of(std::string_view key);

/// Whether a column in this role can hold the failures themselves.
bool holds_failures(Role role);

/// Whether a header names something that happens to a report after it is opened, or is planned.
bool names_later_date(std::string_view key);

/// Whether an unknown header reads like the date on which a report was opened.
bool names_opening_date(std::string_view key);

} // namespace rpat::data
