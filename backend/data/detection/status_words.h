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

} // namespace rpat::data
