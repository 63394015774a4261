#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace rpat::data {

/// Compares as file names are ordered: page-2 before page-10, and "bugs.csv" before "bugs (1).csv".
std::string natural_key(std::string_view name);

template <typename File, typename NameOf>
void sort_naturally(std::vector<File>& files, NameOf name_of) {
    std::vector<std::pair<std::string, File>> keyed;
    keyed.reserve(files.size());
    for (File& file : files) {
        std::string key = natural_key(name_of(file));
        keyed.emplace_back(std::move(key), std::move(file));
    }
    std::sort(keyed.begin(), keyed.end());
    for (std::size_t i = 0; i < files.size(); ++i) {
        files[i] = std::move(keyed[i].second);
    }
}

} // namespace rpat::data
