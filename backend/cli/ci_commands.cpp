#include "cli/commands.h"
#include "cli/each_file.h"
#include "cli/find_analyses.h"
#include "output/ci/annotations.h"
#include "output/ci/check.h"
#include "output/ci/diff.h"
#include "output/export/bundle.h"

#include <nlohmann/json.hpp>

namespace rpat::cli {
namespace {

Exit exit_for(CheckedFile::Outcome outcome) {
    if (outcome == CheckedFile::Outcome::Passed) {
        return Exit::Done;
    }
    return outcome == CheckedFile::Outcome::Failed ? Exit::CheckFailed : Exit::BadInput;
}

std::string ci_workspace() {
    return environment_variable("GITHUB_WORKSPACE").value_or("");
}

std::string check_entry(const CheckedFile& file, const std::string& format) {
    if (format == "json") {
        return serialize(check_json(file)) + '\n';
    }
    if (format == "github") {
        return github_annotations(file.diagnostics, ci_workspace());
    }
    return format == "text" ? check_text(file) : "";
}

std::string check_ending(const std::vector<CheckedFile>& files, const std::string& format) {
    if (format == "sarif") {
        Diagnostics all;
        for (const CheckedFile& file : files) {
            all.insert(all.end(), file.diagnostics.begin(), file.diagnostics.end());
        }
        return serialize(sarif_log(all, ci_workspace())) + '\n';
    }
    return format == "json" ? "" : check_totals(files);
}

Reply take_snapshot(const Result& result) {
    using State = SnapshotComparison::State;

    if (has_errors(result.diagnostics)) {
        return refusal(result);
    }
    const DiskFiles files;
    const std::string path = snapshot_path(result.path);

    // Rewriting one that is within tolerance would only add noise to the history.
    const SnapshotComparison comparison = compare_with_snapshot(result, files);
    if (comparison.state == State::Current) {
        return {file_line("current", path)};
    }
    if (comparison.state == State::TooNew) {
        return {.errors = problem_lines({comparison.problem}), .exit = Exit::BadInput};
    }

    const OutputFile snapshot{path, snapshot_text(result, files)};
    if (const auto failure = write_outputs("", {snapshot}, result)) {
        return {.errors = error_line(*failure), .exit = Exit::BadInput};
    }
    return {file_line("wrote", path)};
}

} // namespace

Exit check_command(const Paths& paths, const std::string& format) {
    const Paths files = find_analyses(paths);
    std::vector<CheckedFile> checked(files.size());
    const Exit worst = reply_in_order(files.size(), [&](std::size_t index) {
        checked[index] = check_result(analyze_file(files[index]), DiskFiles());
        return Reply{.output = check_entry(checked[index], format),
                     .exit = exit_for(checked[index].outcome)};
    });
    print(check_ending(checked, format));
    return worst;
}

Exit snapshot_command(const Paths& paths) {
    const Paths files = find_analyses(paths);
    return reply_in_order(
        files.size(), [&](std::size_t index) { return take_snapshot(analyze_file(files[index])); });
}

Exit diff_command(const std::string& file, const std::string& base, const std::string& format) {
    const Result result = analyze_file(file);
    if (has_errors(result.diagnostics)) {
        return deliver(refusal(result));
    }

    const Diff diff = diff_with_revision(result, DiskFiles(), {.base = base});
    if (!diff.error.empty()) {
        throw CommandError(diff.error);
    }
    return deliver({format == "markdown" ? render_diff_markdown(diff) : render_diff_text(diff)});
}

} // namespace rpat::cli
