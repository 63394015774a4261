#include "core/folders.h"

#include "core/paths.h"
#include "core/wasm/host.h"

#include <algorithm>

namespace rpat {
namespace {

/// Resolves the longest part of an absolute path that exists, and only tidies the rest.
std::string resolve_existing_part(const std::string& path) {
    const std::size_t root = root_of(path).size();
    for (std::size_t end = path.size();; end = std::max(path.rfind('/', end - 1), root)) {
        const HostAnswer real = call_host("realPath", {path.substr(0, end)});
        if (!real.failed()) {
            return normal_path(join_path(generic_path(real.values.at(0)), "./" + path.substr(end)));
        }
        if ((real.error != "ENOENT" && real.error != "ENOTDIR") || end == root) {
            return {};
        }
    }
}

} // namespace

PathStyle system_path_style() {
    static const bool is_windows = call_host("pathStyle").values.at(0) == "windows";
    return is_windows ? PathStyle::Windows : PathStyle::Posix;
}

std::string absolute_path(const std::string& path) {
    const HostAnswer absolute = call_host("absolutePath", {path});
    return absolute.failed() ? "" : generic_path(absolute.values.at(0));
}

std::string resolve_path(const std::string& path) {
    // Twice, because "missing/../link" is first only tidied to "link".
    std::string resolved = path.empty() ? "" : absolute_path(path);
    for (int pass = 0; pass < 2 && !root_of(resolved).empty(); ++pass) {
        resolved = resolve_existing_part(resolved);
    }
    return resolved;
}

bool is_folder(const std::string& path) {
    const HostAnswer status = call_host("status", {path});
    return !status.failed() && status.values.at(0) == "folder";
}

bool is_same_file(const std::string& first, const std::string& second) {
    const HostAnswer one = call_host("status", {first});
    const HostAnswer other = call_host("status", {second});
    return !one.failed() && !other.failed() && one.values.at(3) == other.values.at(3);
}

FolderListing list_folder(const std::string& folder) {
    const HostAnswer answer = call_host("list", {folder});
    if (answer.failed()) {
        return {.error = answer.cause()};
    }
    FolderListing listing;
    for (std::size_t at = 0; at + 2 < answer.values.size(); at += 3) {
        listing.entries.push_back(
            {answer.values[at], answer.values[at + 1] == "true", answer.values[at + 2] == "true"});
    }
    return listing;
}

std::optional<std::string> make_folders(const std::string& folder) {
    const HostAnswer answer = call_host("makeFolders", {folder});
    return answer.failed() ? std::optional(answer.cause()) : std::nullopt;
}

} // namespace rpat
