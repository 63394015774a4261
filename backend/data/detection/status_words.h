// What the statuses and resolutions that trackers come with say of a report.
#pragma once

#include <cstdint>
#include <string_view>

namespace rpat::data {

enum class Standing : std::uint8_t {
    Unknown,
    Open,
    /// Dealt with but not yet confirmed, which only some trackers count as closed.
    Resolved,
    Closed,
};

/// Of "In Progress", "RESOLVED FIXED", "Won't Do" or "Unresolved".
Standing standing_named(std::string_view status);

/// Of a tracker's own verdict, such as "To Do", or "true" under the header whose key is "isopen".
Standing standing_in_category(std::string_view key, std::string_view category);

} // namespace rpat::data
