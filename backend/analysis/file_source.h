#pragma once

#include "core/folders.h"
#include "core/platform.h"

namespace rpat {

/// Where an analysis gets its files: the disk, an editor's buffers, or a git revision.
class FileSource {
public:
    virtual ~FileSource() = default;

    [[nodiscard]] virtual FileContents read(const std::string& path, std::size_t limit) const = 0;

    /// Text that changes whenever the file does. Empty means that it must be read again.
    [[nodiscard]] virtual std::string stamp(const std::string& path) const = 0;

    /// All that a folder holds, in any order. Nothing if it cannot be listed.
    [[nodiscard]] virtual std::vector<FolderEntry> list(const std::string& folder) const = 0;
};

class DiskFiles : public FileSource {
public:
    [[nodiscard]] FileContents read(const std::string& path, std::size_t limit) const override {
        return read_file(path, limit);
    }

    [[nodiscard]] std::string stamp(const std::string& path) const override {
        return file_stamp(path);
    }

    [[nodiscard]] std::vector<FolderEntry> list(const std::string& folder) const override {
        return list_folder(folder).entries;
    }
};

} // namespace rpat
