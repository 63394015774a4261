#include "output/ci/check.h"

#include "core/text.h"
#include "output/escape.h"
#include "output/formats.h"
#include "spec/spec.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <iterator>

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
    if (!spec.settings.target || file.summary.status == Summary::Status::Met) {
        return;
    }
    const bool missed = file.summary.status == Summary::Status::NotMet;
    reject(file, CheckOutcome::Failed,
           {.code = missed ? "target-missed" : "target-undecided",
            .message = (missed ? "" : "The target cannot be judged. ") + file.summary.headline,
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
    CheckedFile file{.path = result.path, .summary = build_report(result).summary};
    std::copy_if(
        result.diagnostics.begin(), result.diagnostics.end(), std::back_inserter(file.diagnostics),
        [](const Diagnostic& diagnostic) { return diagnostic.severity != Severity::Info; });

    if (!has_errors(result.diagnostics)) {
        file.outcome = CheckOutcome::Passed;
        check_target(file, *result.spec);
        check_snapshot(file, compare_with_snapshot(result, file.summary, files));
    }
    return file;
}

std::string check_text(const CheckedFile& file) {
    std::string text;
    for (const Diagnostic& diagnostic : file.diagnostics) {
        text += diagnostic_line(diagnostic) + '\n';
    }
    if (file.outcome == CheckOutcome::Passed) {
        const bool has_target = file.summary.status == Summary::Status::Met;
        text += fmt::format("passed: {} ({}, {})\n", escape_terminal(file.path),
                            has_target ? "target met" : "no target",
                            file.snapshot == SnapshotComparison::State::Current ? "snapshot current"
                                                                                : "no snapshot");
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
            {"verdict", status_name(file.summary.status)},
            {"headline", file.summary.headline},
            {"snapshot", file.snapshot ? Json(snapshot_state_name(*file.snapshot)) : Json()},
            {"diagnostics", std::move(diagnostics)}};
}

} // namespace rpat
