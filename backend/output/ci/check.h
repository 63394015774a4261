// The CI gate's judgement of one analysis.
#pragma once

#include "output/ci/snapshot.h"
#include "output/json.h"

namespace rpat {

struct CheckedFile {
    /// From best to worst.
    enum class Outcome { Passed, Failed, Invalid };

    std::string path;
    Outcome outcome = Outcome::Invalid;
    Verdict verdict = Verdict::Invalid;
    std::string headline;
    /// Such as "41 bugs are open". Empty if none are, or the data does not say.
    std::string open_bugs;
    /// Empty when errors in the analysis left nothing to compare.
    std::optional<SnapshotComparison::State> snapshot;
    /// The analysis's errors and warnings, then the gate's own errors.
    Diagnostics diagnostics;
};

/// Passes a valid analysis whose target, if it has one, is known to be met, and whose snapshot,
/// if it has one, is current. `files` are those that `result` was made from.
CheckedFile check_result(const Result& result, const FileSource& files);

/// Compiler-style lines, then the verdict.
std::string check_text(const CheckedFile& file);

/// "3 files checked: 2 passed, 1 failed"
std::string check_totals(const std::vector<CheckedFile>& files);

Json check_json(const CheckedFile& file);

} // namespace rpat
