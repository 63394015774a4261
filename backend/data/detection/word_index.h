#pragma once

#include "data/detection/vocabulary.h"
#include "data/text/unicode.h"

#include <initializer_list>
#include <optional>
#include <unordered_map>

namespace rpat::data {

/// What words mean, whatever their letter case, spaces and punctuation.
template <typename Meaning>
class WordIndex {
public:
    /// Each list is "a|b|c". A word in two of them has the first's meaning.
    WordIndex(std::initializer_list<std::pair<Meaning, std::string_view>> lists) {
        for (const auto& [meaning, words] : lists) {
            for (const std::string_view word : split(words, "|")) {
                meanings_.try_emplace(spelling(word), meaning);
            }
        }
    }

    [[nodiscard]] std::optional<Meaning> operator[](std::string_view word) const {
        const auto found = meanings_.find(spelling(word));
        return found == meanings_.end() ? std::nullopt : std::optional(found->second);
    }

private:
    static std::string spelling(std::string_view word) {
        return letters_and_digits(fold(word));
    }

    std::unordered_map<std::string, Meaning> meanings_;
};

} // namespace rpat::data
