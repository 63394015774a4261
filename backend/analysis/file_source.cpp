#include "analysis/file_source.h"

#include <filesystem>

namespace rpat {

std::vector<FolderEntry> DiskFiles::list(const std::string& folder) const {
    std::vector<FolderEntry> entries;
    std::error_code error;
    for (std::filesystem::directory_iterator at(folder, error), end; !error && at != end;
         at.increment(error)) {
        std::error_code ignored;
        entries.push_back({at->path().filename().string(), at->is_directory(ignored)});
    }
    // A part of a folder would pass for all of it.
    return error ? std::vector<FolderEntry>{} : entries;
}

} // namespace rpat
