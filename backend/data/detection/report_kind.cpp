#include "data/detection/report_kind.h"

#include "core/text.h"
#include "data/text/unicode.h"

#include <algorithm>

namespace rpat::data {
namespace {

constexpr std::string_view defect_words =
    "fail|failed|bug|bugs|defect|defects|fault|failure|regression|crash|bugreport|バグ|不具合|障害|"
    "欠陥|fehler|"
    "anomalie|bogue|error|errores|errore|defeito|ошибка|дефект|错误|缺陷|결함|버그";

constexpr std::string_view request_words =
    "enhancement|feature|featurerequest|newfeature|improvement|story|userstory|task|subtask|epic|"
    "wish|question|support|documentation|docs|test|testcase|testplan|testsuite|spike|chore|"
    "proposal|"
    "idea|suggestion|request|changerequest|rfe|requirement|productbacklogitem|technicaltask|"
    "refactoring|dependencyupgrade|initiative|patch|機能|サポート|タスク|要望|改善|新機能|"
    "ストーリー|"
    "エピック|サブタスク|aufgabe|unteraufgabe|verbesserung|unterstützung|evolution|évolution|"
    "assistance|tâche|tarea|tareas|soporte|mejora|улучшение|поддержка|задача|功能|支持|任务";

constexpr std::string_view rejected_words =
    "pass|passed|duplicate|duplicated|dup|invalid|notabug|notbug|notadefect|notaproblem|"
    "nochangerequired|"
    "workingasintended|worksasintended|worksasdesigned|asdesigned|bydesign|spam|重複|duplikat|"
    "doublon";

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

} // namespace

ReportKind kind_named(std::string_view value) {
    constexpr std::size_t longest_name = 100;
    const std::vector<std::string> words = label_words(value.substr(0, longest_name));
    std::string joined;
    for (const std::string& word : words) {
        joined += word;
    }
    if (is_one_of(joined, rejected_words)) {
        return ReportKind::Rejected;
    }
    if (is_one_of(joined, request_words)) {
        return ReportKind::Request;
    }
    // "Production bug" is a defect, and so is "bug: crash", but "not a bug" is none.
    const bool denied = std::any_of(words.begin(), words.end(), [](const std::string& word) {
        return is_one_of(word, "no|not|non|fix|bash|bounty");
    });
    const bool qualified = !words.empty() && !denied &&
                           (is_one_of(words.back(), "bug|defect") || words.front() == "bug");
    return qualified || is_one_of(joined, defect_words) ? ReportKind::Defect : ReportKind::Unknown;
}

Gravity gravity_named(std::string_view value) {
    const std::vector<std::string> words = label_words(value);
    const auto has = [&words](std::string_view choices) {
        return std::any_of(words.begin(), words.end(),
                           [choices](const std::string& word) { return is_one_of(word, choices); });
    };
    if (has("no|non|not")) {
        return Gravity::Other;
    }
    if (has("blocker|block|blocking|showstopper|stopper|critical|crash|fatal|highest|immediate|"
            "urgent|"
            "p0|p1|s1|sev1|kritisch|dringend|sofort|今すぐ|急いで|緊急")) {
        return Gravity::Blocking;
    }
    return has("high|major|p2|s2|sev2|hoch|高め|高") ? Gravity::High : Gravity::Other;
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
