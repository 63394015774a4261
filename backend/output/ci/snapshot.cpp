#include "output/ci/snapshot.h"

#include "core/limits.h"
#include "output/ci/key_figures.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

using SnapshotState = SnapshotComparison::State;

constexpr int snapshot_version = 1;
/// Raised by a release that computes other figures from the same inputs, or stores more of them.
/// A snapshot that states no method has the first.
constexpr int snapshot_method = 2;
constexpr const char* data_hash_key = "data.sha256";

Facts snapshot_facts(const Result& result, const FileSource& files) {
    Inputs inputs = inputs_of(result, files);
    Facts facts{number_fact("version", snapshot_version), number_fact("method", snapshot_method)};
    for (Fact& setting : inputs.settings) {
        if (setting.key != "title") {
            setting.key.insert(0, "settings.");
            facts.push_back(std::move(setting));
        }
    }
    facts.push_back(text_fact(data_hash_key, inputs.data_sha256));

    for (const KeyFigure& figure : key_figures(result)) {
        facts.insert(facts.end(), figure.facts.begin(), figure.facts.end());
    }
    return facts;
}

std::string describe_fact_change(const FactPair& change) {
    if (change.before == nullptr || change.after == nullptr) {
        return change.key + (change.before == nullptr ? " is new" : " is gone");
    }
    if (change.key == data_hash_key) {
        return "the data changed";
    }
    return fmt::format("{} was {} and is {}", change.key, change.before->value,
                       change.after->value);
}

std::string describe_fact_changes(const std::vector<FactPair>& changes) {
    constexpr std::size_t most_shown = 3;
    const std::size_t shown = changes.size() > most_shown + 1 ? most_shown : changes.size();

    std::string text = describe_fact_change(changes.front());
    for (std::size_t i = 1; i < shown; ++i) {
        text += "; " + describe_fact_change(changes[i]);
    }
    if (shown < changes.size()) {
        text += fmt::format("; {} more values differ", changes.size() - shown);
    }
    return text;
}

SnapshotComparison snapshot_problem(SnapshotState state, std::string message, Range range = {}) {
    return {state,
            {.code = state == SnapshotState::Stale ? "snapshot-stale" : "snapshot-invalid",
             .message = std::move(message),
             .range = range}};
}

const Fact* find_fact(const Facts& facts, std::string_view key) {
    const auto found = std::find_if(facts.begin(), facts.end(),
                                    [key](const Fact& fact) { return fact.key == key; });
    return found == facts.end() ? nullptr : &*found;
}

bool is_input(const FactPair& change) {
    return change.key.starts_with("settings.") || change.key == data_hash_key;
}

SnapshotComparison compare_snapshot(const ParsedFacts& stored, const Facts& current,
                                    const std::string& remedy) {
    if (stored.error) {
        return snapshot_problem(SnapshotState::Invalid,
                                "The snapshot is damaged here, perhaps by a merge. " + remedy,
                                *stored.error);
    }

    const Fact* line = find_fact(stored.facts, "version");
    const double version = line == nullptr ? 0 : line->number.value_or(0);
    if (version > snapshot_version) {
        return snapshot_problem(
            SnapshotState::TooNew,
            fmt::format("This snapshot has version {}, and this rpat reads up to version {}. "
                        "Update rpat, or delete the snapshot and take a new one.",
                        version, snapshot_version),
            line->range);
    }
    if (version != snapshot_version) {
        return snapshot_problem(SnapshotState::Invalid, "The snapshot has no version. " + remedy);
    }

    const Fact* method = find_fact(stored.facts, "method");
    const bool same_method = method != nullptr && method->number == snapshot_method;
    std::vector<FactPair> changes = changed_facts(stored.facts, current);
    std::erase_if(changes, [&](const FactPair& change) {
        const bool unknown_then = change.before == nullptr && !is_input(change);
        return !same_method && (unknown_then || change.key == "method");
    });
    if (changes.empty()) {
        return {SnapshotState::Current};
    }
    const Fact* first = changes.front().before;
    const char* cause = same_method || std::any_of(changes.begin(), changes.end(), is_input)
                            ? "The snapshot is stale"
                            : "The snapshot is from another release of rpat. Your inputs are "
                              "unchanged, and only the method has moved its figures";
    return snapshot_problem(
        SnapshotState::Stale,
        fmt::format("{}: {}. {}", cause, describe_fact_changes(changes), remedy),
        first == nullptr ? Range{} : first->range);
}

} // namespace

std::string snapshot_path(const std::string& analysis_path) {
    return analysis_path + ".snap";
}

std::string snapshot_text(const Result& result, const FileSource& files) {
    std::string text = "# Written by `rpat snapshot`. `rpat check` fails when it is out of date.\n";
    std::string group = "version";
    for (const Fact& fact : snapshot_facts(result, files)) {
        if (std::string own = fact.key.substr(0, fact.key.find('.'));
            own != group && own != "method") {
            group = std::move(own);
            text += '\n';
        }
        text += fmt::format("{} = {}{}{}\n", fact.key, fact.value,
                            fact.remark.empty() ? "" : "  # ", fact.remark);
    }
    return text;
}

SnapshotComparison compare_with_snapshot(const Result& result, const FileSource& files) {
    const std::string path = snapshot_path(result.path);
    const FileContents contents = files.read(path, limits::spec_bytes);
    if (contents.missing) {
        return {};
    }

    const std::string remedy =
        fmt::format("Run `rpat snapshot {}`, review the change and commit it.", result.path);
    SnapshotComparison comparison =
        contents.bytes
            ? compare_snapshot(parse_facts(*contents.bytes), snapshot_facts(result, files), remedy)
            : snapshot_problem(SnapshotState::Invalid,
                               fmt::format("The snapshot {}.", contents.error));
    comparison.problem.file = path;
    return comparison;
}

} // namespace rpat
