#pragma once

#include "core/diagnostic.h"
#include "core/history.h"

#include <optional>
#include <string>

namespace rpat {

/// An abrupt and lasting change in the failure rate, such as a new release brings.
struct RegimeChange {
    double time = 0;
    /// Failures per unit of time, shortly before and shortly after.
    double rate_before = 0;
    double rate_after = 0;
    /// The value of `data.start` that leaves out what came before, in words.
    std::string start;
    /// What came before is a single heap of reports, at the very start.
    bool follows_heap = false;
};

/// The clearest change, if there is one that bursts and a smooth trend do not explain.
/// `start` is the file's own time at time 0 of undated data.
std::optional<RegimeChange> find_regime_change(const History& data, double start = 0);

/// Describes the change and offers its `start`.
Diagnostic regime_diagnostic(const RegimeChange& change, const History& data);

} // namespace rpat
