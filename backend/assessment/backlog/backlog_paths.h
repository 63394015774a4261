#pragma once

#include "assessment/backlog/closing_hazard.h"
#include "assessment/forecast/sample_paths.h"

namespace rpat {

/// Equally likely ways that the open reports may go. Waits are from the day of the forecast, in
/// the history's unit.
class BacklogPaths {
public:
    /// `arrivals` forecasts the new reports that pass the filter. `pace` is the user's factor.
    BacklogPaths(const backlog::Stays& stays, SamplePaths arrivals, double days_per_unit,
                 double pace, const backlog::Tuning& tuning);

    // For each path, with each whole number spread over the half unit on either side. `speed`
    // is a further factor on the pace.

    /// How many of today's open reports are closed by then.
    [[nodiscard]] std::vector<double> closed_within(double wait, double speed = 1) const;
    /// New arrivals included.
    [[nodiscard]] std::vector<double> open_after(double wait, double speed = 1) const;

    /// That all of today's open reports are closed by then.
    [[nodiscard]] double chance_cleared(double wait) const;
    /// That one of them, `age` days old today, is.
    [[nodiscard]] double chance_closed(double age, double wait) const;

    /// Of such a report, at the usual pace.
    [[nodiscard]] double hazard_within(double age, double wait) const {
        return hazard_.between(age, age + wait * days_per_unit_);
    }

private:
    /// Open reports of about one age, in days.
    struct Cohort {
        double age = 0;
        double count = 0;
    };

    /// The factor on the hazard at each of a few equally likely levels, which the paths share.
    [[nodiscard]] std::vector<double> paces_over(double wait, double speed) const;
    [[nodiscard]] std::vector<double> arrivals_left(double wait, double speed) const;

    SamplePaths arrivals_;
    backlog::ClosingHazard hazard_;
    double batching_;
    double days_per_unit_;
    double pace_;
    double open_ = 0;
    std::vector<Cohort> cohorts_;

    /// For each path: its level of pace, and where its count of closures falls.
    std::vector<std::size_t> levels_;
    std::vector<double> uniforms_;
    std::vector<double> normals_;
};

} // namespace rpat
