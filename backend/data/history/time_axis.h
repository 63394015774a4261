// `unit`, `start` and `end`, which mean one thing for dated data and another for the rest.
#pragma once

#include "data/loading.h"

namespace rpat::data {

/// `start` and `end`: elapsed times for undated data, and instants for dated data.
struct Window {
    std::optional<double> start;
    std::optional<double> end;
    /// False where `end` is the midnight after a stated day.
    bool includes_end = true;

    [[nodiscard]] bool is_past_end(double time) const {
        return end && (includes_end ? time > *end : time >= *end);
    }
};

/// Refuses dates, and `period`.
Window elapsed_window(const DataSettings& settings);

/// Refuses numbers. A date as `end` gives the midnight after it.
Window calendar_window(const DataSettings& settings);

/// The factor from the times in `column` to `unit`, which is filled in if only the file gives it.
double unit_factor(Loading& loading, const TableColumn& column);

/// The length of `unit` for dated data, which is filled in with "days" if it is not set.
double seconds_per_unit(DataSettings& settings);

/// Whether two times are equal but for the rounding of sums and conversions.
bool nearly_equal(double a, double b);

} // namespace rpat::data
