#pragma once

#include "analysis/file_source.h"
#include "analysis/result.h"
#include "core/cancellation.h"

namespace rpat {

struct DiffRequest {
    /// Anything that git takes for a commit.
    std::string base = "HEAD";
    /// If not empty, nothing outside this folder is read from git.
    std::string root;
    Cancellation cancellation;
};

/// What moved between a revision and now.
struct Diff {
    struct Row {
        std::string label;
        std::string before;
        std::string after;
    };

    /// In whole sentences, why there is no comparison. The rest is then empty.
    std::string error;

    std::string path;
    /// Such as "HEAD (3f2a1bc)".
    std::string base;
    /// What moved, in a sentence.
    std::string headline;
    /// The current analysis's own headline.
    std::string answer;
    /// Only those that changed.
    std::vector<Row> inputs;
    std::vector<Row> results;
    std::vector<Row> unchanged;
};

/// Analyses `current.path` and its data as they were at the base, and compares. `current` is a
/// complete result at full depth, made from `files`. Only cancellation throws.
Diff diff_with_revision(const Result& current, const FileSource& files, const DiffRequest& request);

std::string render_diff_text(const Diff& diff);
std::string render_diff_markdown(const Diff& diff);

} // namespace rpat
