#include "core/paths.h"

#include "core/text.h"

#include <algorithm>
#include <vector>

namespace rpat {
namespace {

bool starts_with_drive(std::string_view path) {
    return path.size() >= 2 && path[1] == ':' && (path[0] | 0x20) >= 'a' && (path[0] | 0x20) <= 'z';
}

std::string with_final_separator(std::string_view folder) {
    return std::string(folder) + (folder.empty() || folder.ends_with('/') ? "" : "/");
}

} // namespace

std::string generic_path(std::string path, PathStyle style) {
    if (style == PathStyle::Posix) {
        return path;
    }
    std::replace(path.begin(), path.end(), '\\', '/');

    // The prefix that lifts the limit on a path's length.
    if (ascii_lower(path).starts_with("//?/unc/")) {
        path.erase(2, 6);
    } else if (path.starts_with("//?/") && starts_with_drive(path.substr(4))) {
        path.erase(0, 4);
    }
    return path;
}

std::string_view root_of(std::string_view path, PathStyle style) {
    if (style == PathStyle::Windows && starts_with_drive(path)) {
        return path.substr(0, path.substr(2).starts_with('/') ? 3 : 2);
    }
    if (style == PathStyle::Windows && path.starts_with("//")) {
        const std::size_t share = path.find('/', 2);
        const std::size_t end = share == std::string::npos ? share : path.find('/', share + 1);
        return end == std::string::npos ? path : path.substr(0, end + 1);
    }
    return path.substr(0, path.starts_with('/') ? 1 : 0);
}

std::string folder_of(std::string_view path) {
    return std::string(path.substr(0, path.rfind('/') + 1));
}

std::string parent_folder(std::string_view path, PathStyle style) {
    std::string folder = folder_of(path);
    folder.resize(std::max(folder.find_last_not_of('/') + 1, root_of(folder, style).size()));
    return folder.empty() ? "." : folder;
}

std::string file_name_of(std::string_view path) {
    return std::string(path.substr(path.rfind('/') + 1));
}

bool is_spec_name(std::string_view name) {
    return ascii_lower(name).ends_with(".rpat");
}

std::string join_path(std::string_view folder, std::string_view path, PathStyle style) {
    const std::string_view root = root_of(path, style);
    if (root.empty()) {
        return with_final_separator(folder).append(path);
    }
    // On Windows, /work is on the folder's own drive or share.
    if (const auto drive = root_of(folder, style); root == "/" && !drive.empty()) {
        return with_final_separator(drive).append(path.substr(1));
    }
    return std::string(path);
}

std::string normal_path(std::string_view path, PathStyle style) {
    const std::string_view root = root_of(path, style);
    std::vector<std::string_view> names;
    for (std::size_t at = root.size(); at < path.size();) {
        const std::string_view name = path.substr(at, path.find('/', at) - at);
        at += name.size() + 1;
        if (name == ".." && !names.empty() && names.back() != "..") {
            names.pop_back();
        } else if (name == ".." ? root.empty() : !name.empty() && name != ".") {
            names.push_back(name);
        }
    }

    std::string normal;
    for (const std::string_view name : names) {
        normal = with_final_separator(normal).append(name);
    }
    return root.empty() && normal.empty() && !path.empty() ? "." : std::string(root) + normal;
}

std::optional<std::string> path_below(std::string_view folder, std::string_view path,
                                      PathStyle style) {
    // Resolving gives each name its stored letter case, but leaves a drive or a share as typed.
    const auto comparable = [style](std::string_view text) {
        const std::string_view root = root_of(text, style);
        return with_final_separator(ascii_lower(root).append(text.substr(root.size())));
    };
    const std::string top = comparable(folder);
    if (top.empty() || !comparable(path).starts_with(top)) {
        return std::nullopt;
    }
    return path.size() > top.size() ? std::string(path.substr(top.size())) : ".";
}

} // namespace rpat
