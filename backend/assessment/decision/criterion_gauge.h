#pragma once

#include "assessment/decision/decision.h"

namespace rpat {

/// Measures every path against one criterion.
class CriterionGauge {
public:
    CriterionGauge(const Criterion& criterion, const Prospects& prospects);

    /// For each path, what the criterion limits as a multiple of what it allows, after `wait`.
    /// At most 1 where it holds. `speed` is a factor on the pace at which reports are closed.
    [[nodiscard]] std::vector<double> excesses(double wait, double speed = 1) const;

    /// As things stand.
    [[nodiscard]] CriterionOutlook outlook(double level) const;

    /// The time observed that counts towards a clean run.
    [[nodiscard]] double observed() const;

    /// Whether the data will show the measure exactly, and not as an estimate.
    [[nodiscard]] bool is_seen() const {
        return criterion_.measure == Measure::Open;
    }

private:
    [[nodiscard]] std::vector<double> open_after(double wait, double speed) const;
    [[nodiscard]] std::vector<double> expected_in_span(double wait) const;

    Criterion criterion_;
    const Prospects& prospects_;
    /// For each path, the most that the measure may be.
    std::vector<double> allowances_;
};

/// For each path, the largest of the gauges' excesses after `wait`. Empty without gauges.
std::vector<double> worst_excesses(const std::vector<CriterionGauge>& gauges, double wait);

} // namespace rpat
