// The files that one history is read from.
#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rpat {

/// A data file's contents. Given as a shared pointer, a large file is let go once its cells are
/// read.
struct DataBytes {
    template <std::convertible_to<std::string_view> Text>
    DataBytes(const Text& borrowed) : text(borrowed) {}

    DataBytes(std::shared_ptr<const std::string> shared)
        : text(shared ? std::string_view(*shared) : ""), owner(std::move(shared)) {}

    std::string_view text;
    std::shared_ptr<const std::string> owner;
};

struct DataInput {
    std::string path;
    /// For messages: relative to the .rpat file.
    std::string name;
    DataBytes bytes;
};

/// A file that was read. Lines are numbered on through the files, as though they were laid end to
/// end, so that one number says where a row is. `line_in_file` undoes that for the user.
struct DataFile {
    /// Which of the inputs it is, or is packed in.
    std::size_t input = 0;
    std::string name;
    /// Such as "CSV, UTF-8".
    std::string format;
    std::size_t rows = 0;
    int lines_before = 0;
};

struct FileLine {
    /// Null for inline data.
    const DataFile* file = nullptr;
    /// Counted from 1.
    int line = 0;
};

FileLine line_in_file(const std::vector<DataFile>& files, int line);

/// "7", or among several files "7 of page-2.csv".
std::string line_in_words(const std::vector<DataFile>& files, int line);

/// Likewise, but only the last of each file's lines names it: "7", "9 of page-2.csv".
std::vector<std::string> line_list(const std::vector<DataFile>& files,
                                   const std::vector<int>& lines);

} // namespace rpat
