#include "cli/find_analyses.h"

#include "cli/console.h"
#include "core/folders.h"
#include "core/paths.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace rpat::cli {
namespace {

void collect_analyses(const std::string& folder, std::vector<std::string>& found) {
    FolderListing listing = list_folder(folder);
    if (!listing.error.empty()) {
        throw CommandError(
            fmt::format("The folder {} cannot be read ({}).", folder, listing.error));
    }

    std::sort(listing.entries.begin(), listing.entries.end(),
              [](const auto& a, const auto& b) { return a.name < b.name; });
    for (const auto& [name, is_folder, is_link] : listing.entries) {
        if (!is_folder) {
            if (is_spec_name(name)) {
                found.push_back(normal_path(join_path(folder, name)));
            }
        } else if (!is_link && !name.starts_with('.') && name != "node_modules") {
            collect_analyses(join_path(folder, name), found);
        }
    }
}

std::vector<std::string> analyses_at(const std::string& path) {
    if (!is_folder(path)) {
        return {path};
    }

    std::vector<std::string> found;
    collect_analyses(path, found);
    if (found.empty()) {
        throw CommandError(fmt::format("There is no .rpat file in the folder {}. Write one with "
                                       "`rpat init DATAFILE > NAME.rpat`.",
                                       path));
    }
    return found;
}

} // namespace

std::vector<std::string> find_analyses(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    std::set<std::string> seen;
    for (const std::string& path : paths) {
        for (const std::string& file : analyses_at(path)) {
            if (seen.insert(normal_path(absolute_path(file))).second) {
                files.push_back(file);
            }
        }
    }
    return files;
}

} // namespace rpat::cli
