#include "data/formats/archive_members.h"

#include "core/paths.h"
#include "core/text.h"
#include "data/refusal.h"
#include "data/text/natural_order.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

/// Folders, and what macOS and Excel leave beside a file.
bool is_clutter(std::string_view name) {
    const std::string file = file_name_of(name);
    return file.empty() || file.starts_with('.') || file.starts_with("~$") ||
           name.starts_with("__MACOSX/");
}

/// How surely a name is that of a data file, from 0 to 2. A .txt beside a .csv is a note on it.
int data_likelihood(std::string_view name) {
    const std::string file = ascii_lower(file_name_of(name));
    const std::size_t dot = file.rfind('.');
    const std::string_view extension =
        dot == std::string::npos ? "" : std::string_view(file).substr(dot + 1);
    if (is_one_of(extension,
                  "csv|tsv|tab|dat|json|jsonl|ndjson|xml|html|htm|xls|xlsx|xlsm|gz|zip")) {
        return 2;
    }
    return extension.empty() || extension == "txt" ? 1 : 0;
}

} // namespace

std::vector<const ZipArchive::Member*> data_members(const ZipArchive& archive, LoadedData& loaded) {
    constexpr std::size_t most_pages = 10'000;
    if (archive.find("mimetype") != nullptr || archive.find("Index/Document.iwa") != nullptr) {
        refuse("data.file", "unsupported-format",
               "The data file is an OpenDocument or Numbers file. Save it as .xlsx or CSV.");
    }
    std::vector<const ZipArchive::Member*> files;
    int best = 0;
    for (const ZipArchive::Member& member : archive.members()) {
        if (!is_clutter(member.name)) {
            files.push_back(&member);
            best = std::max(best, data_likelihood(member.name));
        }
    }
    sort_naturally(files, [](const ZipArchive::Member* file) { return file->name; });

    std::vector<const ZipArchive::Member*> chosen;
    std::vector<std::string> others;
    for (const ZipArchive::Member* file : files) {
        if (files.size() == 1 || (best > 0 && data_likelihood(file->name) == best)) {
            chosen.push_back(file);
        } else {
            others.push_back(file->name);
        }
    }
    if (chosen.empty()) {
        refuse("data.file", "no-data",
               fmt::format("The zip archive holds no CSV, JSON, XML or .xlsx file{}.",
                           others.empty() ? "" : ", only " + some_in_quotes(others)));
    }
    if (chosen.size() > most_pages) {
        refuse("data.file", "data-too-large",
               fmt::format("The zip archive holds more than the limit of {} data files. Export "
                           "larger pages.",
                           format_number(most_pages)));
    }
    if (!others.empty()) {
        loaded.assumptions.push_back(
            fmt::format("In the zip archive, these are not read: {}.", some_in_quotes(others)));
    }
    return chosen;
}

} // namespace rpat::data
