#include "output/ci/check.h"

#include "core/text.h"
#include "output/backlog/backlog_words.h"
#include "output/escape.h"
#include "output/formats.h"
#include "output/summary/summary.h"
#include "spec/spec.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace rpat {
namespace {

using CheckOutcome = CheckedFile::Outcome;

std::string_view outcome_name(CheckOutcome outcome) {
    constexpr std::array names{"passed", "failed", "invalid"};
    return names.at(static_cast<std::size_t>(outcome));
}

std::string_view snapshot_state_name(SnapshotComparison::State state) {
    constexpr std::array names{"none", "current", "stale", "invalid", "invalid"};
    return names.at(static_cast<std::size_t>(state));
}

void reject(CheckedFile& file, CheckOutcome outcome, Diagnostic reason) {
    file.outcome = std::max(file.outcome, outcome);
    file.diagnostics.push_back(std::move(reason));
}

void check_target(CheckedFile& file, const Spec& spec) {
    if (!spec.settings.target || file.verdict == Verdict::Met) {
        return;
    }
    // The gate's own error gives the same reason.
    std::erase_if(file.diagnostics,
                  [](const Diagnostic& warning) { return warning.code == "target-unknown"; });
    const bool missed = file.verdict == Verdict::NotMet;
    reject(file, CheckOutcome::Failed,
           {.code = missed ? "target-missed" : "target-undecided",
            .message = file.headline,
            .file = file.path,
            .range = locate(spec, "target")});
}

void check_snapshot(CheckedFile& file, SnapshotComparison comparison) {
    using State = SnapshotComparison::State;

    file.snapshot = comparison.state;
    if (comparison.state != State::Absent && comparison.state != State::Current) {
        reject(file,
               comparison.state == State::Stale ? CheckOutcome::Failed : CheckOutcome::Invalid,
               std::move(comparison.problem));
    }
}

} // namespace

CheckedFile check_result(const Result& result, const FileSource& files) {
    CheckedFile file{.path = result.path,
                     .verdict = verdict_of(result),
                     .headline = summarize(result).headline,
                     .diagnostics = diagnostics_of(result)};
    std::erase_if(file.diagnostics, [](const Diagnostic& diagnostic) {
        return diagnostic.severity == Severity::Info;
    });

    if (file.verdict != Verdict::Invalid) {
        file.outcome = CheckOutcome::Passed;
        if (result.backlog && result.backlog->census.open() > 0) {
            file.open_bugs = backlog::open_clause(result);
        }
        check_target(file, *result.spec);
        check_snapshot(file, compare_with_snapshot(result, files));
    }
    return file;
}

std::string check_text(const CheckedFile& file) {
    std::string text;
    for (const Diagnostic& diagnostic : file.diagnostics) {
        text += diagnostic_line(diagnostic) + '\n';
    }
    if (file.outcome == CheckOutcome::Passed) {
        const bool has_target = file.verdict == Verdict::Met;
        text += fmt::format("passed: {} ({}, {})\n", escape_terminal(file.path),
                            has_target ? "target met" : "no target",
                            file.snapshot == SnapshotComparison::State::Current ? "snapshot current"
                                                                                : "no snapshot");
        text += file.open_bugs.empty() ? "" : fmt::format("  {}.\n", file.open_bugs);
    }
    return text;
}

std::string check_totals(const std::vector<CheckedFile>& files) {
    std::string counts;
    for (const auto outcome : {CheckOutcome::Passed, CheckOutcome::Failed, CheckOutcome::Invalid}) {
        const auto count = std::count_if(files.begin(), files.end(), [&](const CheckedFile& file) {
            return file.outcome == outcome;
        });
        if (count > 0) {
            counts +=
                fmt::format("{}{} {}", counts.empty() ? "" : ", ", count, outcome_name(outcome));
        }
    }
    return fmt::format("{} checked: {}\n", count_of(files.size(), "file"), counts);
}

Json check_json(const CheckedFile& file) {
    Json diagnostics = Json::array();
    for (const Diagnostic& diagnostic : file.diagnostics) {
        diagnostics.push_back(diagnostic_json(diagnostic));
    }
    return {{"schema", 1},
            {"file", file.path},
            {"outcome", outcome_name(file.outcome)},
            {"verdict", status_name(file.verdict)},
            {"headline", file.headline},
            {"snapshot", file.snapshot ? Json(snapshot_state_name(*file.snapshot)) : Json()},
            {"diagnostics", std::move(diagnostics)}};
}

} // namespace rpat
