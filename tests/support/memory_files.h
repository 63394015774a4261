#pragma once

#include "analysis/analyzer.h"

#include <map>

namespace rpat::testing {

/// Files held in memory, which counts how often each is read.
class MemoryFiles : public FileSource {
public:
    std::map<std::string, std::string> texts;
    mutable std::map<std::string, int> reads;

    [[nodiscard]] FileContents read(const std::string& path, std::size_t /*limit*/) const override {
        if (!texts.contains(path)) {
            return {.error = "does not exist", .missing = true};
        }
        ++reads[path];
        return {.bytes = std::make_shared<const std::string>(texts.at(path))};
    }

    [[nodiscard]] std::string stamp(const std::string& path) const override {
        return texts.contains(path) ? texts.at(path) : "";
    }

    [[nodiscard]] std::vector<FolderEntry> list(const std::string& folder) const override {
        const std::string prefix = folder == "." ? "" : folder + "/";
        std::map<std::string, bool> names;
        for (const auto& file : texts) {
            if (file.first.starts_with(prefix)) {
                const std::string rest = file.first.substr(prefix.size());
                names[rest.substr(0, rest.find('/'))] = rest.find('/') != std::string::npos;
            }
        }
        std::vector<FolderEntry> entries;
        entries.reserve(names.size());
        for (const auto& [name, is_folder] : names) {
            entries.push_back({name, is_folder});
        }
        return entries;
    }
};

inline const std::string ntds_table =
    "[data]\nintervals = [9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, "
    "9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1]\n";

/// The whole analysis of a .rpat text.
inline Result analyze_text(const std::string& text, const MemoryFiles& files = {}) {
    return Analyzer().analyze({.path = "test.rpat", .text = text}, files);
}

} // namespace rpat::testing
