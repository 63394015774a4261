#include "data/data_files.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {

FileLine line_in_file(const std::vector<DataFile>& files, int line) {
    const auto after =
        std::partition_point(files.begin(), files.end(),
                             [line](const DataFile& file) { return file.lines_before < line; });
    if (after == files.begin()) {
        return {.line = line};
    }
    const DataFile& file = *(after - 1);
    return {&file, line - file.lines_before};
}

std::string line_in_words(const std::vector<DataFile>& files, int line) {
    const FileLine place = line_in_file(files, line);
    return files.size() > 1 && place.file != nullptr
               ? fmt::format("{} of {}", place.line, place.file->name)
               : std::to_string(place.line);
}

std::vector<std::string> line_list(const std::vector<DataFile>& files,
                                   const std::vector<int>& lines) {
    std::vector<std::string> items;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const FileLine place = line_in_file(files, lines[i]);
        if (i + 1 == lines.size() || line_in_file(files, lines[i + 1]).file != place.file) {
            items.push_back(line_in_words(files, lines[i]));
        } else if (lines[i + 1] != lines[i]) {
            items.push_back(std::to_string(place.line));
        }
    }
    return items;
}

} // namespace rpat
