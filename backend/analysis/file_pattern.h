// Patterns such as "exports/*.csv".
#pragma once

#include "analysis/file_source.h"

namespace rpat {

/// Whether a path has a `*`, `?` or `[`.
bool has_wildcards(std::string_view path);

/// The path of `name`, which is relative to the file at `beside`.
std::string path_beside(const std::string& beside, const std::string& name);

struct PatternMatches {
    /// Relative as the pattern is, and in natural order: page-2 comes before page-10.
    std::vector<std::string> names;
    /// The paths of the folders whose contents decide what matches.
    std::vector<std::string> folders;
};

/// The files that `pattern` matches, relative to the file at `beside`. A name that is there as it
/// is written stands for itself alone.
PatternMatches match_pattern(const std::string& pattern, const std::string& beside,
                             const FileSource& files);

} // namespace rpat
