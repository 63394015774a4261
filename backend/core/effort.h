// Effort as the clock: a period lasts as long as the testing that was done in it.
#pragma once

#include "core/history.h"

namespace rpat {

struct Effort {
    /// One column of effort, such as test hours.
    struct Activity {
        std::string name;
        /// In each period.
        std::vector<double> spent;
        /// The time that one unit of it makes on the clock.
        double weight = 1;

        [[nodiscard]] double total() const;
    };

    std::vector<Activity> activities;
    /// On the periods' own clock, with the idle ones.
    PeriodCounts periods;
    std::optional<Calendar> calendar;

    /// Whether the weights were fitted, rather than each activity given an equal share.
    bool fitted = false;
    /// The activity that finds the most for each unit spent, if the data shows that.
    std::optional<std::size_t> clear_leader;

    /// On the effort's clock.
    [[nodiscard]] double length(std::size_t period) const;

    /// Sets the weights so that each activity makes that share of the clock, and an average period
    /// with any effort lasts 1.
    void share_out(const std::vector<double>& shares);

    /// Effort for each unit of the periods' time, over their last quarter. That reaches back to
    /// some effort, so it is never 0.
    [[nodiscard]] double recent_pace() const;

    /// From one clock to the other. Beyond the data, both go by the recent pace.
    [[nodiscard]] double spent_by(double period_time) const;
    [[nodiscard]] double period_time_at(double spent) const;
};

/// `data`, with its periods as long as their effort. Idle ones, which must have no failure, vanish.
History on_effort_clock(History data, Effort effort);

} // namespace rpat
