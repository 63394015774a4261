#pragma once

#include "analysis/file_source.h"
#include "core/folders.h"

#include <map>
#include <mutex>
#include <vector>

namespace rpat::server {

/// The disk as one client may see it, with its unsaved buffers on top. Paths are absolute. For any
/// thread.
class WorkspaceFiles : public FileSource {
public:
    [[nodiscard]] FileContents read(const std::string& path, std::size_t limit) const override;
    [[nodiscard]] std::string stamp(const std::string& path) const override;
    [[nodiscard]] std::vector<FolderEntry> list(const std::string& folder) const override;

    /// From now on, only what lies in the folders can be read, wherever symbolic links lead.
    /// `outside` is the clause that says why the rest cannot.
    void confine(std::string outside);
    void set_folders(const std::vector<std::string>& folders);
    [[nodiscard]] std::vector<std::string> folders() const;

    /// Why `path` may not be read. Empty if it may.
    [[nodiscard]] std::string refusal(const std::string& path) const;

    void set_buffer(const std::string& path, std::string_view text);
    void drop_buffer(const std::string& path);

    /// Sorted, and without hidden entries. Of a very large folder, only some.
    [[nodiscard]] std::vector<FolderEntry> browse(const std::string& folder) const;

private:
    struct Buffer {
        std::shared_ptr<const std::string> bytes;
        unsigned long revision = 0;
    };

    [[nodiscard]] std::string refusal_of_resolved(const std::string& resolved) const;
    [[nodiscard]] Buffer buffer_at(const std::string& resolved) const;

    mutable std::mutex mutex_;
    std::vector<std::string> folders_;
    std::string outside_;
    std::map<std::string, Buffer> buffers_;
    unsigned long revisions_ = 0;
};

/// The .rpat files in `folder` and below, relative to it and sorted.
std::vector<std::string> find_specs(const WorkspaceFiles& files, const std::string& folder);

} // namespace rpat::server
