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

} // namespace rpat
