#include "server/workspace_files.h"

#include "core/paths.h"
#include "core/spec_search.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::server {

FileContents WorkspaceFiles::read(const std::string& path, std::size_t limit) const {
    const std::string resolved = resolve_path(path);
    if (std::string why = refusal_of_resolved(resolved); !why.empty()) {
        return {.error = std::move(why)};
    }
    if (const Buffer buffer = buffer_at(resolved); buffer.bytes && buffer.bytes->size() <= limit) {
        return {.bytes = buffer.bytes};
    }
    return read_file(resolved.empty() ? path : resolved, limit);
}

std::string WorkspaceFiles::stamp(const std::string& path) const {
    const std::string resolved = resolve_path(path);
    if (!refusal_of_resolved(resolved).empty()) {
        return {};
    }
    const Buffer buffer = buffer_at(resolved);
    return buffer.bytes ? fmt::format("buffer {}", buffer.revision) : file_stamp(resolved);
}

void WorkspaceFiles::confine(std::string outside) {
    const std::lock_guard lock(mutex_);
    outside_ = std::move(outside);
}

void WorkspaceFiles::set_folders(const std::vector<std::string>& folders) {
    const std::lock_guard lock(mutex_);
    folders_.clear();
    for (const std::string& folder : folders) {
        if (std::string resolved = resolve_path(folder); !resolved.empty()) {
            folders_.push_back(std::move(resolved));
        }
    }
}

std::vector<std::string> WorkspaceFiles::folders() const {
    const std::lock_guard lock(mutex_);
    return folders_;
}

std::string WorkspaceFiles::refusal(const std::string& path) const {
    return refusal_of_resolved(resolve_path(path));
}

void WorkspaceFiles::set_buffer(const std::string& path, std::string_view text) {
    // A buffer is UTF-8 whatever `data.encoding` says of the saved file, and the mark says so.
    const bool needs_mark = !data::is_ascii(text) && !text.starts_with(data::utf8_bom);
    auto bytes = std::make_shared<const std::string>(
        fmt::format("{}{}", needs_mark ? data::utf8_bom : "", text));

    const std::string resolved = resolve_path(path);
    const std::lock_guard lock(mutex_);
    if (!resolved.empty()) {
        buffers_[resolved] = {std::move(bytes), ++revisions_};
    }
}

void WorkspaceFiles::drop_buffer(const std::string& path) {
    const std::string resolved = resolve_path(path);
    const std::lock_guard lock(mutex_);
    buffers_.erase(resolved);
}

std::vector<FolderEntry> WorkspaceFiles::list(const std::string& folder) const {
    return refusal(folder).empty() ? DiskFiles().list(folder) : std::vector<FolderEntry>{};
}

std::vector<FolderEntry> WorkspaceFiles::browse(const std::string& folder) const {
    constexpr std::size_t most = 10'000;
    std::vector<FolderEntry> entries = list(folder);
    std::erase_if(entries, [](const FolderEntry& entry) { return entry.name.starts_with('.'); });
    entries.resize(std::min(entries.size(), most));
    std::sort(entries.begin(), entries.end(),
              [](const FolderEntry& a, const FolderEntry& b) { return a.name < b.name; });
    return entries;
}

std::string WorkspaceFiles::refusal_of_resolved(const std::string& resolved) const {
    const std::lock_guard lock(mutex_);
    const auto holds_it = [&](const std::string& folder) {
        return path_below(folder, resolved).has_value();
    };
    return std::any_of(folders_.begin(), folders_.end(), holds_it) ? "" : outside_;
}

WorkspaceFiles::Buffer WorkspaceFiles::buffer_at(const std::string& resolved) const {
    const std::lock_guard lock(mutex_);
    const auto found = buffers_.find(resolved);
    return found != buffers_.end() ? found->second : Buffer{};
}

std::vector<std::string> find_specs(const WorkspaceFiles& files, const std::string& folder) {
    std::vector<std::string> names =
        specs_below(folder, [&files](const std::string& each) { return files.browse(each); });
    std::erase_if(names, [&](const std::string& name) {
        return !files.refusal(join_path(folder, name)).empty();
    });
    std::sort(names.begin(), names.end());
    return names;
}

} // namespace rpat::server
