// A first target for data that has none: `init` writes it as comments, and a quick fix sets it.
#pragma once

#include "analysis/result.h"

namespace rpat {

/// An example for the user to adjust. Its figures are round, and ask for at least twice as good
/// as the data has lately been, so that none is picked to pass.
struct SuggestedTarget {
    /// What to add to [backlog], so that only the blockers count.
    BacklogSettings blockers;
    /// Has `open`, or `failures` with `mission`, or `mtbf`.
    TargetSettings target;
};

/// `result` has failures. A filter in its [backlog] is the user's own choice of blockers, and
/// stays. Nothing if no time has passed.
std::optional<SuggestedTarget> suggest_target(const Result& result);

/// In the order in which a file has them.
std::vector<Assignment> assignments_of(const SuggestedTarget& suggestion);

/// "no open Blocker or Critical bugs", "at most 20 new bugs in 30 days"
std::string suggestion_words(const SuggestedTarget& suggestion, std::string_view unit);

} // namespace rpat
