// Checks on the last stretch of a history, which a verdict depends on most and a curve fitted to
// the whole can miss.
#pragma once

#include "core/diagnostic.h"
#include "core/history.h"

#include <optional>

namespace rpat {

/// Failures ceased at once, where growth would have thinned them out.
struct SuddenStop {
    double time = 0;
    /// The failures that the trend before it leads one to expect since.
    double expected = 0;
};

/// Far more failures came in the last `span` than the forecast's rate explains.
struct LateSurge {
    double span = 0;
    double failures = 0;
};

std::optional<SuddenStop> find_sudden_stop(const History& data);
std::optional<LateSurge> find_late_surge(const History& data, double forecast_rate);

Diagnostic sudden_stop_diagnostic(const SuddenStop& stop, const History& data);
Diagnostic late_surge_diagnostic(const LateSurge& surge, const History& data);

} // namespace rpat
