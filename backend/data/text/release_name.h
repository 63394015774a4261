// Versions as people write them: v2.1, 3.4.0-rc1, 2024.10, "Release 5" and code names.
#pragma once

#include "core/settings.h"

namespace rpat::data {

struct ReleaseName {
    /// A code name, or the product before the numbers, as in "Alloy 1.2". Often empty.
    std::string series;
    /// As written. A code name has none.
    std::vector<std::string> numbers;
    /// Such as "rc1", in lower case.
    std::string suffix;

    /// "3.10", "3.4.0-rc1", "Alloy 1.2"
    [[nodiscard]] std::string text() const;
    /// The same for all spellings of one release, such as "v3" and "3.0".
    [[nodiscard]] std::string identity() const;
    /// The number at that place, where those not written are 0.
    [[nodiscard]] double number(std::size_t place) const;
    /// The release that this version counts for.
    [[nodiscard]] ReleaseName grouped(ReleaseSettings::Group group) const;
};

/// Nothing for what is no release, such as "trunk", "unspecified" or a commit.
std::optional<ReleaseName> release_named(std::string_view text);

/// Every release that a cell lists.
std::vector<ReleaseName> releases_named(std::string_view cell);

/// Whether a label is like "affects/3.4" or "found-in: 3.4".
bool is_found_in_label(std::string_view label);

/// Of two numbered versions, whatever their series.
bool comes_before(const ReleaseName& a, const ReleaseName& b);

/// Whether `next` is a likely version to follow `last`. Numbers may rise by up to `step`.
bool follows_closely(const ReleaseName& next, const ReleaseName& last, double step);

} // namespace rpat::data
