#include "data/detection/vocabulary.h"

#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace rpat::data {
namespace {

/// The headers of tables of numbers, as `field_key` spells them.
constexpr auto number_headers = std::to_array<std::pair<Role, std::string_view>>({
    {Role::FailureNumber, "fn failure failurenumber failureno failureid fault no index"},
    {Role::Intervals,
     "if interval intervals tbf timebetweenfailures timebetweenfailure betweenfailures "
     "interfailuretime interfailuretimes interfailure failureinterval failureintervals "
     "interarrivaltime interarrival timesincelastfailure sincelastfailure gap gaps 故障間隔 "
     "故障時間間隔 間隔"},
    {Role::Times,
     "ft failuretime failuretimes timeoffailure cumulativetime cumtime cumulativefailuretime "
     "timesincestart sincestart 故障時刻 故障発生時刻 累積時間"},
    {Role::Counts,
     "fc failurecount failurecounts faultcount defectcount bugcount failures faults "
     "defects bugs errors numberoffailures numberoffaults numberofdefects numberofbugs "
     "numberoferrors nooffailures numfailures newfailures newfaults newdefects newbugs "
     "failuresfound faultsfound defectsfound bugsfound totalfailures totalfaults totaldefects "
     "totalbugs 件数 故障数 障害数 バグ数 フォールト数 count counts"},
    {Role::Cumulative,
     "cfc cumulative cum cumulativecount cumulativefailurecount cumulativefailures "
     "cumulativefaults cumulativedefects cumulativebugs cumulativeerrors cumfailures cumfaults "
     "cumulativenumberoffailures cumulativenumberoffaults runningtotal 累積 累計 累積件数 "
     "累積故障数 累積バグ数 累積フォールト数"},
    {Role::PeriodEnd,
     "periodend periodends endtime t period periodnumber testperiod testinterval intervalnumber "
     "intervalno "
     "day testday week testweek weeknumber weekending weekstarting weekof month year sprint "
     "iteration 期間 週 日"},
    {Role::PeriodLength,
     "periodlength intervallength testintervallength length lengthinterval "
     "lengthperiod periodduration intervalduration durationinterval durationperiod"},
    {Role::Elapsed, "time times timetofailure ttf elapsed elapsedtime testtime executiontime "
                    "cputime clock clocktime runtime seconds "
                    "minutes hours days weeks months cpuhours cpuseconds testhours 時間 時刻"},
});

std::string_view without_json_wrapping(std::string_view name) {
    for (const std::string_view prefix :
         {"node.", "fields.", "system.", "microsoft.vsts.common.", "microsoft.vsts.build."}) {
        name.remove_prefix(name.starts_with(prefix) ? prefix.size() : 0);
    }
    for (const std::string_view suffix : {".name", ".login", ".displayname", ".username", ".value",
                                          ".title", "[]", ".node", ".nodes", ".edges[]"}) {
        name.remove_suffix(name.ends_with(suffix) ? suffix.size() : 0);
    }
    return name;
}

/// "Created At (UTC)" is "Created At", and Jira's "Custom field (Severity)" is "Severity".
std::string_view without_brackets(std::string_view name) {
    const std::size_t open = name.find_first_of("([");
    if (open == 0 || open == std::string_view::npos || name.find("[]") == open ||
        name.find("(s)") == open || name.find("(n)") == open) {
        return name;
    }
    const bool qualifies = mentions(name.substr(open), "cum|total|累");
    return name.starts_with("custom field (") || qualifies ? name.substr(qualifies ? 0 : open)
                                                           : name.substr(0, open);
}

/// A header's key, before any qualifiers are taken off it.
std::string plain_key(const std::string& folded) {
    std::string key = letters_and_digits(without_brackets(without_json_wrapping(folded)));
    return key.empty() ? folded : key;
}

/// What the small words of a header, such as "per" and "cumulative", say of the rest.
struct Phrase {
    std::string rest;
    bool summed = false;
    bool has_unit = false;
    /// As in "number of failure" and "failure in interval", which are counts though singular.
    bool counted = false;
};

Phrase parse_phrase(std::string_view name) {
    Phrase phrase;
    std::string_view small_word;
    for (const std::string_view word : split(name, " _-()[]/,.")) {
        const bool names_failures = is_one_of(phrase.rest, "failure|fault|defect|bug|error|"
                                                           "failures|faults|defects|bugs|errors");
        if (is_one_of(word, "cumulative|cumulated|accumulated|cum|累積|累計")) {
            phrase.summed = true;
        } else if (time_unit_named(word)) {
            phrase.has_unit = true;
        } else if (names_failures && is_one_of(small_word, "in|per") &&
                   is_one_of(word, "interval|period")) {
            phrase.counted = true;
        } else if (is_one_of(word, "in|per|#|n|no|num|number|freq|frequency")) {
            small_word = word;
        } else if (word == "of") {
            phrase.counted = !small_word.empty();
        } else if (!is_one_of(word, "the|each|utc|daily|weekly|monthly")) {
            phrase.rest += letters_and_digits(word);
        }
    }
    return phrase;
}

/// The known header that remains of "interval_hours", "days between failures" or "bugs per week",
/// or that "failures (cumulative)" amounts to.
std::optional<std::string> key_without_qualifiers(std::string_view name) {
    auto [key, summed, has_unit, counted] = parse_phrase(name);
    if ((counted || (summed && !has_unit)) && role_of(key + "s") == Role::Counts) {
        key += 's';
    }
    const auto role = role_of(key);
    const bool timed = role == Role::Intervals || role == Role::Times || role == Role::Elapsed;
    if (summed && (timed || ((key.empty() || key == "total") && has_unit))) {
        return "cumulativetime";
    }
    if (summed) {
        return role == Role::Counts || role == Role::Cumulative ? std::optional("cumulative")
                                                                : std::nullopt;
    }
    const bool known =
        timed || role == Role::Counts || role == Role::PeriodEnd || role == Role::PeriodLength;
    return known || (role == Role::Created && name.ends_with("utc")) ? std::optional(key)
                                                                     : std::nullopt;
}

KnownHeader marked_header(std::string_view name, Role role, const Tracker& tracker) {
    const std::string_view marks = name.substr(0, name.find_first_not_of("!+~"));
    const int rarity = marks == "!" ? 2 : static_cast<int>(marks == "+");
    return {plain_key(fold(name.substr(marks.size()))), role, &tracker, rarity, marks == "~"};
}

std::vector<KnownHeader> english_headers() {
    std::vector<KnownHeader> all;
    for (const Tracker& tracker : trackers()) {
        for (const Tracker::Headers& headers : tracker.headers) {
            for (const std::string_view name : split(headers.english, "|")) {
                all.push_back(marked_header(name, headers.role, tracker));
            }
        }
    }
    for (const auto& [role, keys] : number_headers) {
        for (const std::string_view key : split(keys, " ")) {
            all.push_back({std::string(key), role, &trackers().front()});
        }
    }
    return all;
}

/// A translation is a common word more often than the original, so it shows less of the tracker.
/// Those of "Tracker" and "Closed" include the words for "coordinator" and "end date".
void add_translations(std::vector<KnownHeader>& all) {
    std::unordered_set<std::string> common;
    for (const KnownHeader& header : all) {
        common.insert(header.key);
    }
    for (const Tracker& tracker : trackers()) {
        for (const auto& [role, english, translated] : tracker.headers) {
            for (const std::string_view name : split(translated, "|")) {
                KnownHeader& header = all.emplace_back(marked_header(name, role, tracker));
                header.rarity = static_cast<int>(english.find_first_of("!+") == 0 &&
                                                 !common.contains(header.key));
                header.needs_tracker |= role == Role::Type || role == Role::Closed;
            }
        }
    }
}

} // namespace

std::string letters_and_digits(std::string_view name) {
    std::string key;
    std::copy_if(name.begin(), name.end(), std::back_inserter(key),
                 [](char c) { return is_letter(c) || is_digit(c) || !is_ascii(c); });
    return key;
}

std::string field_key(std::string_view header) {
    constexpr std::size_t longest_header = 200;
    const std::string folded = fold(header.substr(0, longest_header));
    const std::string key = plain_key(folded);
    const std::string_view name = without_brackets(without_json_wrapping(folded));
    return meanings_of(key).empty() ? key_without_qualifiers(name).value_or(key) : key;
}

std::span<const KnownHeader* const> meanings_of(std::string_view key) {
    static const std::vector<KnownHeader> headers = [] {
        std::vector<KnownHeader> all = english_headers();
        add_translations(all);
        return all;
    }();
    static const auto by_key = [] {
        std::unordered_map<std::string_view, std::vector<const KnownHeader*>> index;
        for (const KnownHeader& header : headers) {
            index[header.key].push_back(&header);
        }
        return index;
    }();
    const auto found = by_key.find(key);
    return found == by_key.end() ? std::span<const KnownHeader* const>{} : found->second;
}

std::optional<Role> role_of(std::string_view key) {
    std::optional<Role> role;
    for (const KnownHeader* header : meanings_of(key)) {
        if (!header->needs_tracker && role.value_or(Role::Other) == Role::Other) {
            role = header->role;
        }
    }
    return role;
}

bool holds_failures(Role role) {
    return role == Role::Created || role == Role::Date || role == Role::Intervals ||
           role == Role::Times || role == Role::Elapsed || role == Role::Counts ||
           role == Role::Cumulative;
}

bool names_later_date(std::string_view key) {
    const auto is_later = [](const KnownHeader* header) {
        return header->role == Role::Closed || header->role == Role::LaterDate;
    };
    const auto meanings = meanings_of(key);
    return std::any_of(meanings.begin(), meanings.end(), is_later) ||
           mentions(key, "updat|chang|modif|edit|resol|clos|fix|merg|verif|complet|finish|done|"
                         "due|deadline|target|start|enddate|last|delta|view|assign|reopen|releas|"
                         "export|activ|milestone|comment|defer|postpon|更新|変更|修改|終了|完了|"
                         "解決|期日|期限|"
                         "開始|修正|対応|änder|aktualis|erledigt|geschlossen|fällig|beginn|"
                         "misàjour|miseàjour|fermé|échéance|actualiz|atualiz|aggiorn|cerrad|"
                         "обновл|измен|закры|수정|변경");
}

bool names_opening_date(std::string_view key) {
    return !names_later_date(key) &&
           mentions(key,
                    "creat|fail|open|report|submit|found|detect|discover|occur|raised|logged|filed|"
                    "entered|作成|登録|起票|発生|発見|erstell|créa|cread|criad|созда|생성|등록");
}

} // namespace rpat::data
