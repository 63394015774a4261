#include "core/folders.h"

#include "core/paths.h"

#include <filesystem>

namespace rpat {

namespace fs = std::filesystem;

PathStyle system_path_style() {
    return PathStyle::Posix;
}

std::string absolute_path(const std::string& path) {
    std::error_code ignored;
    return fs::absolute(path, ignored).string();
}

std::string resolve_path(const std::string& path) {
    // Twice, because "missing/../link" is first only tidied to "link".
    std::error_code error;
    fs::path resolved = fs::weakly_canonical(absolute_path(path), error);
    if (!error) {
        resolved = fs::weakly_canonical(resolved, error);
    }
    return error ? "" : resolved.string();
}

bool is_folder(const std::string& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

bool is_same_file(const std::string& first, const std::string& second) {
    std::error_code absent;
    return fs::equivalent(first, second, absent);
}

FolderListing list_folder(const std::string& folder) {
    FolderListing listing;
    std::error_code error;
    for (fs::directory_iterator at(folder, error); !error && at != fs::directory_iterator();
         at.increment(error)) {
        std::error_code ignored;
        listing.entries.push_back(
            {at->path().filename().string(), at->is_directory(ignored), at->is_symlink(ignored)});
    }
    return error ? FolderListing{.error = error.message()} : listing;
}

std::optional<std::string> make_folders(const std::string& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    return error ? std::optional(error.message()) : std::nullopt;
}

} // namespace rpat
