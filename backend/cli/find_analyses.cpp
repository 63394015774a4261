#include "cli/find_analyses.h"

#include "cli/console.h"
#include "core/folders.h"
#include "core/paths.h"
#include "core/spec_search.h"

#include <fmt/core.h>

#include <set>

namespace rpat::cli {
namespace {

std::vector<FolderEntry> entries_to_search(const std::string& folder) {
    FolderListing listing = list_folder(folder);
    if (!listing.error.empty()) {
        throw CommandError(
            fmt::format("The folder {} cannot be read ({}).", folder, listing.error));
    }
    return std::move(listing.entries);
}

std::vector<std::string> analyses_at(const std::string& path) {
    if (!is_folder(path)) {
        return {path};
    }

    std::vector<std::string> found;
    for (const std::string& name : specs_below(path, entries_to_search)) {
        found.push_back(normal_path(join_path(path, name)));
    }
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
