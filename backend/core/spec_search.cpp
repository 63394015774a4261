#include "core/spec_search.h"

#include "core/paths.h"

#include <algorithm>

namespace rpat {

std::vector<std::string> specs_below(const std::string& folder, const ListFolder& list) {
    std::vector<FolderEntry> entries = list(folder);
    std::sort(entries.begin(), entries.end(),
              [](const FolderEntry& a, const FolderEntry& b) { return a.name < b.name; });

    std::vector<std::string> names;
    for (const auto& [name, is_folder, is_link] : entries) {
        if (!is_folder) {
            if (is_spec_name(name)) {
                names.push_back(name);
            }
        } else if (!is_link && !name.starts_with('.') && name != "node_modules") {
            for (const std::string& below : specs_below(join_path(folder, name), list)) {
                names.push_back(join_path(name, below));
            }
        }
    }
    return names;
}

} // namespace rpat
