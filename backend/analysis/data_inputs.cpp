#include "analysis/data_inputs.h"

#include "analysis/file_pattern.h"
#include "core/limits.h"
#include "core/paths.h"
#include "core/text.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <set>

namespace rpat {
namespace {

constexpr std::size_t most_data_files = 10'000;

/// The names that one entry of `data.file` stands for.
std::vector<std::string> names_of_entry(const std::string& entry, const std::string& key,
                                        Result& result, const FileSource& files) {
    if (!has_wildcards(entry)) {
        return {entry};
    }
    PatternMatches matches = match_pattern(entry, result.path, files);
    result.data_folders.insert(result.data_folders.end(), matches.folders.begin(),
                               matches.folders.end());
    const bool literal = matches.names == std::vector{entry};
    if (!literal && entry.find("**") != std::string::npos) {
        result.diagnostics.push_back(
            error_at(key, "unsupported-pattern",
                     "`**` is not supported. Write a `*` for each level of folders, as in "
                     "\"exports/*/*.csv\", and list a pattern for each depth."));
        return {};
    }
    if (!matches.names.empty()) {
        return std::move(matches.names);
    }
    // A folder that may not be listed matches nothing either, and reading tells why.
    if (!files.read(path_beside(result.path, entry), 0).missing) {
        return {entry};
    }
    result.diagnostics.push_back(error_at(
        key, "no-matching-file",
        fmt::format("No file matches \"{}\". Paths are relative to the .rpat file.", entry)));
    return {};
}

} // namespace

void find_data_files(Result& result, const FileSource& files) {
    const std::vector<std::string>& entries = result.spec->settings.data.files;
    std::set<std::string> seen;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const std::string key = entries.size() > 1 ? fmt::format("data.file[{}]", i) : "data.file";
        for (std::string& name : names_of_entry(generic_path(entries[i]), key, result, files)) {
            std::string path = path_beside(result.path, name);
            if (seen.insert(normal_path(path)).second) {
                result.data_files.push_back({std::move(path), std::move(name), key});
            }
        }
    }
    if (result.data_files.size() > most_data_files) {
        result.data_files.clear();
        result.diagnostics.push_back(
            error_at("data.file", "data-too-large",
                     fmt::format("There are more than the limit of {} files. Export larger pages.",
                                 format_number(most_data_files))));
    }
}

std::optional<std::vector<DataInput>> read_data_files(const Result& result, const FileSource& files,
                                                      Diagnostics& problems) {
    std::vector<DataInput> inputs;
    std::size_t bytes = 0;
    for (const auto& [path, name, key] : result.data_files) {
        FileContents contents = files.read(path, limits::data_bytes);
        if (!contents.bytes) {
            problems.push_back(
                result.unconfigured
                    ? unreadable_file(contents.error)
                    : error_at(key, "unreadable-file",
                               fmt::format("The data file \"{}\" {}. Paths are relative to the "
                                           ".rpat file.",
                                           path, contents.error)));
            return std::nullopt;
        }
        bytes += contents.bytes->size();
        if (bytes > limits::data_bytes) {
            problems.push_back(error_at(
                "data.file", "data-too-large",
                "Together the files are larger than the limit of 1 GB. Export fewer columns."));
            return std::nullopt;
        }
        inputs.push_back({path, name, std::move(contents.bytes)});
    }
    return inputs;
}

Diagnostic unreadable_file(const std::string& cause) {
    return error_at("", "unreadable-file", fmt::format("The file {}.", cause));
}

} // namespace rpat
