#include "cli/find_analyses.h"

#include "cli/console.h"
#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

namespace rpat::cli {
namespace {

namespace fs = std::filesystem;

void collect_analyses(const fs::path& folder, std::vector<fs::path>& found) {
    std::error_code error;
    const fs::directory_iterator entries(folder, error);
    if (error) {
        throw CommandError(
            fmt::format("The folder {} cannot be read ({}).", folder.string(), error.message()));
    }

    for (const fs::directory_entry& entry : entries) {
        const std::string name = entry.path().filename().string();
        if (!entry.is_directory(error)) {
            if (ascii_lower(entry.path().extension().string()) == ".rpat") {
                found.push_back(entry.path().lexically_normal());
            }
        } else if (!entry.is_symlink() && !name.starts_with('.') && name != "node_modules") {
            collect_analyses(entry.path(), found);
        }
    }
}

std::vector<fs::path> analyses_at(const std::string& path) {
    std::error_code ignored;
    if (!fs::is_directory(path, ignored)) {
        return {path};
    }

    std::vector<fs::path> found;
    collect_analyses(path, found);
    if (found.empty()) {
        throw CommandError(fmt::format("There is no .rpat file in the folder {}. Write one with "
                                       "`rpat init DATAFILE > NAME.rpat`.",
                                       path));
    }
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace

std::vector<std::string> find_analyses(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    std::set<fs::path> seen;
    for (const std::string& path : paths) {
        for (const fs::path& file : analyses_at(path)) {
            std::error_code ignored;
            if (seen.insert(fs::absolute(file, ignored).lexically_normal()).second) {
                files.push_back(file.string());
            }
        }
    }
    return files;
}

} // namespace rpat::cli
