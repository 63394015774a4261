// What column headers mean: the trackers' own, and those of plain tables of failures.
#pragma once

#include "data/detection/trackers.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace rpat::data {

struct KnownHeader {
    std::string key;
    Role role = Role::Other;
    const Tracker* tracker = nullptr;
    /// 2 if only its tracker writes it, 1 if few do, and otherwise 0.
    int rarity = 0;
    /// Whether it may mean something else outside its tracker's exports.
    bool needs_tracker = false;
};

/// Without ASCII spaces and punctuation.
std::string letters_and_digits(std::string_view name);

/// A header without what varies between exports: letter case, spaces and punctuation, a unit or
/// zone in brackets, and the wrapping of a JSON field, as in "fields.issuetype.name".
std::string field_key(std::string_view header);

/// Every meaning of a key. They are kept in one array, in which the earlier of two headers with the
/// same role is the better choice.
std::span<const KnownHeader* const> meanings_of(std::string_view key);

/// A key's usual meaning.
std::optional<Role> role_of(std::string_view key);

/// Whether a column in this role can hold the failures themselves.
bool holds_failures(Role role);

/// Whether a header names something that happens to a report after it is opened, or is planned.
bool names_later_date(std::string_view key);

/// Whether an unknown header reads like the date on which a report was opened.
bool names_opening_date(std::string_view key);

} // namespace rpat::data
