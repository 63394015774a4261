#pragma once

#include "core/history.h"

#include <string>
#include <vector>

namespace rpat::data {

struct DatedName {
    std::string name;
    /// Seconds since 1970 UTC.
    double instant = 0;
};

/// The minor releases that a repository's `tags` mark, each with its first tag's date, oldest
/// first. Only those that some report of `history` could belong to.
std::vector<DatedName> releases_in_tags(const std::vector<DatedName>& tags, const History& history);

} // namespace rpat::data
