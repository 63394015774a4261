#include "data/text/date_words.h"

#include "core/text.h"
#include "data/text/unicode.h"

#include <unordered_map>
#include <utility>

namespace rpat::data {
namespace {

class DateDictionary {
public:
    DateDictionary() {
        const std::span<const DateLanguage> languages = date_languages();
        for (std::size_t i = 0; i < languages.size(); ++i) {
            add_language(languages[i], i);
        }
        // People write these, though no locale does.
        for (DateWord* word : entries("st|nd|rd|th|of|uhr")) {
            word->filler = true;
        }
        for (DateWord* word : entries("tues|thur|thurs")) {
            word->weekday.set(0);
        }
        for (auto& [text, word] : words_) {
            const std::vector<int> months = word.months_in(~LanguageSet{});
            word.month = months.empty() ? 0 : months.front();
            word.ambiguous = months.size() > 1;
        }
    }

    [[nodiscard]] const DateWord* find(const std::string& text) const {
        const auto found = words_.find(text);
        return found == words_.end() ? nullptr : &found->second;
    }

private:
    std::vector<DateWord*> entries(std::string_view list) {
        std::vector<DateWord*> found;
        for (const std::string_view name : split(list, "|")) {
            const std::string text = fold(name);
            for (auto at = text.find(' '); at != std::string::npos; at = text.find(' ', at + 1)) {
                words_[text.substr(0, at)].continues = true;
            }
            found.push_back(&words_[text]);
        }
        return found;
    }

    void add_language(const DateLanguage& language, std::size_t index) {
        const std::vector<std::string_view> months = split(language.months, ";");
        for (std::size_t month = 0; month < months.size(); ++month) {
            for (DateWord* word : entries(months[month])) {
                word->months.at(month).set(index);
            }
        }
        for (DateWord* word : entries(language.month_marks)) {
            word->month_mark = true;
        }
        for (DateWord* word : entries(language.weekdays)) {
            word->weekday.set(index);
        }
        for (DateWord* word : entries(language.before_noon)) {
            word->afternoon = false;
        }
        for (DateWord* word : entries(language.after_noon)) {
            word->afternoon = true;
        }
        for (DateWord* word : entries(language.fillers)) {
            word->filler = true;
        }
    }

    std::unordered_map<std::string, DateWord> words_;
};

} // namespace

std::vector<int> DateWord::months_in(LanguageSet languages) const {
    std::vector<int> found;
    for (std::size_t i = 0; i < months.size(); ++i) {
        if ((months.at(i) & languages).any()) {
            found.push_back(static_cast<int>(i) + 1);
        }
    }
    return found;
}

LanguageSet DateWord::month_languages() const {
    LanguageSet all;
    for (const LanguageSet& languages : months) {
        all |= languages;
    }
    return all;
}

const DateWord* date_word(const std::string& word) {
    static const DateDictionary dictionary;
    return dictionary.find(word);
}

LanguageSet language_named(std::string_view name) {
    const std::span<const DateLanguage> languages = date_languages();
    LanguageSet found;
    for (std::size_t i = 0; i < languages.size(); ++i) {
        found[i] = ascii_lower(languages[i].name) == ascii_lower(name);
    }
    return found;
}

std::vector<std::string> language_names(LanguageSet languages) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < date_languages().size(); ++i) {
        if (languages[i]) {
            names.emplace_back(date_languages()[i].name);
        }
    }
    return names;
}

std::optional<int> zone_named(std::string_view word) {
    static constexpr std::array<std::pair<std::string_view, double>, 20> hours_ahead{{
        {"z|utc|gmt|ut|wet", 0},
        {"cet|bst|west|mez", 1},
        {"cest|eet|mesz|sast", 2},
        {"eest|msk", 3},
        {"ist", 5.5},
        {"sgt|hkt|awst", 8},
        {"jst|kst", 9},
        {"acst", 9.5},
        {"aest", 10},
        {"aedt", 11},
        {"nzst", 12},
        {"nzdt", 13},
        {"brt|adt", -3},
        {"edt|ast", -4},
        {"est|cdt", -5},
        {"cst|mdt", -6},
        {"mst|pdt", -7},
        {"pst|akdt", -8},
        {"akst", -9},
        {"hst", -10},
    }};
    for (const auto& [names, hours] : hours_ahead) {
        if (is_one_of(word, names)) {
            return static_cast<int>(hours * 3600);
        }
    }
    return std::nullopt;
}

} // namespace rpat::data
