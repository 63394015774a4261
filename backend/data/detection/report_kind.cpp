#include "data/detection/report_kind.h"

#include "core/text.h"
#include "data/detection/redmine_words.h"
#include "data/detection/word_index.h"

#include <algorithm>

namespace rpat::data {
namespace {

struct KindWord {
    ReportKind kind = ReportKind::Unknown;
    /// Whether it has uses other than as a kind of report.
    bool loose = false;
};

const WordIndex<KindWord>& kind_words() {
    using enum ReportKind;
    static const WordIndex<KindWord> words{
        {{Defect},
         "bug|bugs|defect|defects|bug report|fail|failed|不具合|障害|欠陥|bogue|errore|дефект|баг|"
         "缺陷|故障|버그|Błąd w programie"},
        {{Defect, true}, "error|fault|failure|regression|crash"},
        {{Defect}, redmine::bug},

        {{Request},
         "enhancement|feature|feature request|new feature|improvement|story|user story|task|"
         "subtask|epic|wish|wishlist|spike|chore|change request|rfe|product backlog item|"
         "technical task|"
         "タスク|要望|改善|新機能|ストーリー|エピック|サブタスク|Aufgabe|Unteraufgabe|Verbesserung|"
         "Feature-Wunsch|évolution|fonctionnalité|tâche|Tarea|Subtarea|Historia|mejora|"
         "funcionalidad|Tarefa|História|Podzadanie|Epik|задача|нововведение|任务|子任务|故事|"
         "新功能|에픽"},
        {{Request}, redmine::feature},
        {{Request, true},
         "question|support|documentation|docs|test|test case|test plan|test suite|proposal|idea|"
         "suggestion|request|requirement|refactoring|dependency upgrade|initiative|patch"},
        {{Request, true}, redmine::support},

        {{Rejected, true},
         "rejected|duplicate|duplicated|dup|invalid|not a bug|not bug|not a defect|not a problem|"
         "no change required|working as intended|works as intended|works as designed|as designed|"
         "by design|spam|重複|Duplikat|doppelt|keine Änderung notwendig|doublon|pas un bogue|"
         "duplicada|no es una incidencia|дубль|изменения не нужны"},
        {{Rejected, true}, redmine::rejected_status},
        {{Passed}, "pass|passed|success|succeeded|successful|ok|bestanden"},
    };
    return words;
}

/// The words of a label, without emoji and without a qualifier such as "type:" or "kind/".
std::vector<std::string> label_words(std::string_view value) {
    const std::string folded = fold(value);
    std::string plain;
    for (std::string_view rest = folded; !rest.empty();) {
        const char32_t point = take_code_point(rest);
        const bool symbol = (point >= 0x2000 && point < 0x2C00) || point >= 0xFE00;
        append_utf8(plain, symbol ? U' ' : point);
    }
    std::vector<std::string> words;
    for (const std::string_view word : split(plain, " -_/:.,[]()>!")) {
        const bool qualifier =
            words.empty() && (word.size() == 1 || is_one_of(word, "type|kind|category|issue|is|"
                                                                  "status|resolution|triage"));
        if (!qualifier && (words.empty() || words.back() != word)) {
            words.emplace_back(word);
        }
    }
    return words;
}

KindWord kind_word(std::string_view value) {
    constexpr std::size_t longest_name = 100;
    const std::vector<std::string> words = label_words(value.substr(0, longest_name));
    std::string joined;
    for (const std::string& word : words) {
        joined += word;
    }
    if (const auto known = kind_words()[joined]) {
        return *known;
    }
    // "Production bug" is a defect, and so is "bug: crash", but "not a bug" is none.
    const bool denied = std::any_of(words.begin(), words.end(), [](const std::string& word) {
        return is_one_of(word, "no|not|non|fix|bash|bounty");
    });
    const bool qualified = !words.empty() && !denied &&
                           (is_one_of(words.back(), "bug|defect") || words.front() == "bug");
    if (qualified) {
        return {ReportKind::Defect};
    }
    const bool requested = !words.empty() && is_one_of(words.back(), "task|story|request");
    return {requested ? ReportKind::Request : ReportKind::Unknown, true};
}

} // namespace

ReportKind kind_named(std::string_view value) {
    return kind_word(value).kind;
}

bool only_names_a_kind(std::string_view value) {
    return !kind_word(value).loose;
}

Gravity gravity_named(std::string_view value) {
    static const WordIndex<Gravity> translations{{Gravity::Critical, redmine::urgent_priorities},
                                                 {Gravity::High, redmine::high_priority}};
    if (const auto known = translations[value]) {
        return *known;
    }
    const std::vector<std::string> words = label_words(value);
    const auto has = [&words](std::string_view choices) {
        return std::any_of(words.begin(), words.end(),
                           [choices](const std::string& word) { return is_one_of(word, choices); });
    };
    if (has("no|non|not")) {
        return Gravity::Other;
    }
    if (has("blocker|block|blocking|showstopper|stopper|fatal|highest|immediate|p0|höchste|"
            "bloquant|bloqueo|блокирующая")) {
        return Gravity::Blocking;
    }
    if (has("critical|crash|urgent|p1|s1|sev1|kritisch|critique|критическая|緊急")) {
        return Gravity::Critical;
    }
    return has("high|major|p2|s2|sev2|majeur|mayor|большая") ? Gravity::High : Gravity::Other;
}

std::string_view component_in_label(std::string_view label) {
    const std::size_t end = label.find_first_of("/:-");
    if (end == std::string_view::npos || !is_one_of(ascii_lower(trim(label.substr(0, end))),
                                                    "area|a|component|comp|module|subsystem")) {
        return {};
    }
    return label.substr(std::min(label.find_first_not_of("/:- ", end), label.size()));
}

} // namespace rpat::data
