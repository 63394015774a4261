// A result kept in git beside its .rpat file, as TOML with one value on each line.
#pragma once

#include "analysis/file_source.h"
#include "output/report.h"

namespace rpat {

std::string snapshot_path(const std::string& analysis_path);

/// Of a complete result without errors, which was made from `files`.
std::string snapshot_text(const Result& result, const FileSource& files);

struct SnapshotComparison {
    enum class State { Absent, Current, Stale, Invalid, TooNew };

    State state = State::Absent;
    /// For the last three states, an error in the snapshot file.
    Diagnostic problem;
};

/// Compares the stored snapshot of `result`, if there is one, with the result itself.
SnapshotComparison compare_with_snapshot(const Result& result, const FileSource& files);

} // namespace rpat
