// What the system knows about folders and links. Paths are in the form of core/paths.h.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace rpat {

/// From the working folder. Links are left as they are.
std::string absolute_path(const std::string& path);

/// Absolute, and without "..", "." or symbolic links, as far as the path exists. Empty if that
/// cannot be told.
std::string resolve_path(const std::string& path);

bool is_folder(const std::string& path);

/// Whether both exist and are one file or folder, by whatever names.
bool is_same_file(const std::string& first, const std::string& second);

struct FolderEntry {
    std::string name;
    /// True for a link to a folder too.
    bool is_folder = false;
    bool is_link = false;
};

struct FolderListing {
    /// In no order. None if there is an error, since a part of a folder would pass for all of it.
    std::vector<FolderEntry> entries;
    /// Why the folder cannot be read, such as "Permission denied".
    std::string error;
};

FolderListing list_folder(const std::string& folder);

/// Makes the folder and those above it. Gives the cause if that fails.
[[nodiscard]] std::optional<std::string> make_folders(const std::string& folder);

} // namespace rpat
