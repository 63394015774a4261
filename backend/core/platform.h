// Every call that depends on the operating system.
#pragma once

#include <memory>
#include <optional>
#include <string>

namespace rpat {

/// A file's bytes, or why there are none.
struct FileContents {
    std::shared_ptr<const std::string> bytes;
    /// A clause that follows the file's name: "does not exist", "is a folder".
    std::string error;
    /// Whether the cause is that there is no such file.
    bool missing = false;
};

/// Refuses anything but a regular file of at most `limit` bytes, without reading it.
FileContents read_file(const std::string& path, std::size_t limit);

/// Text that changes whenever the file does. Empty if the file cannot be examined.
std::string file_stamp(const std::string& path);

std::optional<std::string> environment_variable(const char* name);

} // namespace rpat
