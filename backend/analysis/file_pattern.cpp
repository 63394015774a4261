#include "analysis/file_pattern.h"

#include "core/paths.h"
#include "core/text.h"
#include "core/utf8.h"
#include "data/text/natural_order.h"

#include <algorithm>
#include <tuple>

namespace rpat {
namespace {

/// Whether the inside of a bracket, such as "a-z" or "!0-9", holds a character.
bool bracket_holds(std::string_view set, char32_t character) {
    const bool negated = set.size() > 1 && (set.front() == '!' || set.front() == '^');
    set.remove_prefix(negated ? 1 : 0);
    while (!set.empty()) {
        const char32_t low = take_code_point(set);
        char32_t high = low;
        if (set.size() > 1 && set.front() == '-') {
            set.remove_prefix(1);
            high = take_code_point(set);
        }
        if (low <= character && character <= high) {
            return !negated;
        }
    }
    return negated;
}

/// Takes one character, `?` or bracket off the pattern, and one character off the name.
bool take_matching(std::string_view& pattern, std::string_view& name) {
    const char32_t character = take_code_point(name);
    const std::size_t close = pattern.starts_with('[') ? pattern.find(']', 2) : std::string::npos;
    if (close == std::string::npos) {
        const char32_t wanted = take_code_point(pattern);
        return wanted == U'?' || wanted == character;
    }
    const std::string_view set = pattern.substr(1, close - 1);
    pattern.remove_prefix(close + 1);
    return bracket_holds(set, character);
}

bool name_matches(std::string_view pattern, std::string_view name) {
    // After a mismatch only the last star need take more, which keeps the time quadratic.
    std::optional<std::string_view> after_star;
    std::string_view starred;
    while (!name.empty()) {
        if (pattern.starts_with('*')) {
            pattern.remove_prefix(1);
            after_star = pattern;
            starred = name;
        } else if (pattern.empty() || !take_matching(pattern, name)) {
            if (!after_star) {
                return false;
            }
            take_code_point(starred);
            pattern = *after_star;
            name = starred;
        }
    }
    return pattern.find_first_not_of('*') == std::string_view::npos;
}

/// Hidden files, the lock that Excel keeps beside an open workbook, and rpat's own files.
bool is_passed_over(std::string_view pattern, const std::string& name) {
    return (name.starts_with('.') && !pattern.starts_with('.')) || name.starts_with("~$") ||
           is_spec_name(name) || ascii_lower(name).ends_with(".rpat.snap");
}

std::vector<std::string> matching_entries(const std::vector<FolderEntry>& entries,
                                          const std::string& pattern, bool wants_files) {
    std::vector<std::string> names;
    for (const auto& [name, is_folder, is_link] : entries) {
        if (name == pattern) {
            return {name};
        }
        if (!(wants_files && is_folder) && !is_passed_over(pattern, name) &&
            name_matches(pattern, name)) {
            names.push_back(name);
        }
    }
    data::sort_naturally(names, [](const std::string& name) { return name; });
    return names;
}

} // namespace

bool has_wildcards(std::string_view path) {
    return path.find_first_of("*?[") != std::string_view::npos;
}

std::string path_beside(const std::string& beside, const std::string& name) {
    // Not normalised: through a symbolic link, "link/.." is not the folder that holds the link.
    return join_path(folder_of(beside), name);
}

PatternMatches match_pattern(const std::string& pattern, const std::string& beside,
                             const FileSource& files) {
    constexpr std::size_t most_folders = 10'000;
    PatternMatches matches{.names = {""}};
    for (std::size_t start = 0; start <= pattern.size();) {
        const std::size_t end = std::min(pattern.find('/', start), pattern.size());
        const std::string part = pattern.substr(start, end - start);
        const bool last = end == pattern.size();
        start = end + 1;

        std::vector<std::string> longer;
        for (const std::string& prefix : matches.names) {
            std::vector<std::string> found{part};
            if (last || has_wildcards(part)) {
                matches.folders.push_back(parent_folder(path_beside(beside, prefix + ".")));
                found = matching_entries(files.list(matches.folders.back()), part, last);
            }
            for (const std::string& name : found) {
                longer.push_back(prefix + name + (last ? "" : "/"));
            }
        }
        // Symbolic links that lead back would otherwise multiply without end.
        if (!last && longer.size() > most_folders) {
            return {};
        }
        matches.names = std::move(longer);
    }
    return matches;
}

} // namespace rpat
