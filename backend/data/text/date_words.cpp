#include "data/text/date_words.h"

#include "data/text/unicode.h"

#include <array>
#include <utility>

namespace rpat::data {

std::optional<int> month_named(std::string_view word) {
    // English, German, French, Spanish, Portuguese, Italian and Dutch.
    static const std::vector<std::string_view> names = split(
        "january february march april may june july august september october november december "
        "januar februar märz april mai juni juli august september oktober november dezember "
        "jänner feber mrz april mai juni juli august september oktober november dezember "
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre "
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre "
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro "
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre "
        "dicembre januari februari mrt april mei juni juli augustus september oktober november "
        "december",
        " ");
    if (word.size() < 3) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i].starts_with(word)) {
            return static_cast<int>(i % 12) + 1;
        }
    }
    return std::nullopt;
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

bool is_date_filler(std::string_view word) {
    return is_one_of(word, "t|mon|tue|wed|thu|fri|sat|sun|tues|thur|thurs|monday|tuesday|wednesday|"
                           "thursday|friday|saturday|sunday|st|nd|rd|th|at|of|de|um|uhr|à|"
                           "年|月|日|火|水|木|金|土|년|월|일");
}

} // namespace rpat::data
