#pragma once

#include "core/history.h"
#include "output/chart.h"

#include <functional>

namespace rpat {

/// Enough points for a smooth curve, and for the detail of observed data.
inline constexpr std::size_t curve_points = 60;
inline constexpr std::size_t data_points = 400;

/// Elapsed time in the data's unit, shown as dates for dated data.
Axis time_axis(const History& data);

/// "per day", or "per time unit" when the unit is unknown.
std::string per_unit(const History& data);

/// A date for dated data, else elapsed time with its unit.
std::string format_moment(const History& data, double time);

/// `count` values from `from` to `to`, both included.
std::vector<double> evenly_spaced(double from, double to, std::size_t count = curve_points);

/// At most `most` evenly spread indices below `size`, the first and last among them.
std::vector<std::size_t> spread_indices(std::size_t size, std::size_t most);

/// `series` with at most `most` of its points.
Series thinned(Series series, std::size_t most = data_points);

/// `series` with the points (x, f(x)).
Series sampled(Series series, const std::vector<double>& x, const std::function<double(double)>& f);

/// The running total of failures, from time 0 to the end.
Series observed_total(const History& data);

} // namespace rpat
