// What each tracker writes. No other file knows a tracker by name.
#pragma once

#include "data/detection/roles.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rpat::data {

struct Tracker {
    struct Headers {
        Role role;
        /// As "a|b", the best first. A "!" marks one that only this tracker writes, a "+" one that
        /// few do, and a "~" one that may mean something else in other tables.
        std::string_view english;
        std::string_view translated;
    };

    /// Empty for a table from anywhere else.
    std::string_view name;
    std::vector<Headers> headers;

    /// Where it tells defects from other reports: Type, Labels or Severity.
    Role kinds_in = Role::Type;
    bool category_is_component = false;
    /// Whether a resolved report waits for someone to close it.
    bool resolved_is_open = false;
    bool lists_pull_requests = false;
    /// Whether its ids are keys such as PORT-12.
    bool has_keys = false;

    /// The numbers of rows at which it stops without saying so: in its API, and in a saved file.
    std::vector<std::size_t> page_sizes;
    std::vector<std::size_t> export_sizes;

    /// How to add the columns "{}" to an export.
    std::string_view how_to_add;
    /// How to record the release that a report is against, if it has no field for that.
    std::string_view how_to_mark_releases;
};

/// The first is the one without a name.
std::span<const Tracker> trackers();

/// What to do so that an export has columns in these roles, without a full stop.
std::string how_to_export(const Tracker& tracker, const std::vector<Role>& roles);

} // namespace rpat::data
