#pragma once

#include "core/calendar.h"

#include <optional>
#include <string>
#include <vector>

namespace rpat {

struct Axis {
    enum class Scale { Linear, Log, Category };

    std::string label;
    std::string unit;
    Scale scale = Scale::Linear;
    /// Values are elapsed time, to be shown as dates.
    std::optional<Calendar> calendar;
    /// On a category axis, values index these.
    std::vector<std::string> categories;
    /// The range to show. Marks beyond it are clipped.
    std::optional<double> min;
    std::optional<double> max;
    /// Values are shares, to be shown as percentages.
    bool percent = false;
};

/// Decides the colour: data is neutral, the forecast has the accent, and each fit has its own.
enum class Role { Observed, Fit, Forecast, Reference };

/// Series and bands with one label share a colour and a legend entry.
struct Series {
    enum class Kind { Line, Step, Points, Bars };

    std::string label;
    Kind kind = Kind::Line;
    Role role = Role::Fit;
    std::vector<double> x;
    /// A value that is not finite is a gap.
    std::vector<double> y;
    /// Off until the reader turns it on in the legend.
    bool hidden = false;
};

struct Band {
    std::string label;
    Role role = Role::Forecast;
    /// The probability it holds, such as 0.9.
    std::optional<double> level;
    std::vector<double> x;
    std::vector<double> low;
    std::vector<double> high;
};

/// A vertical rule (x alone), a horizontal rule (y alone) or a point (both).
struct Marker {
    std::string label;
    std::optional<double> x;
    std::optional<double> y;
    /// The label of the series it is shown and coloured with, if any.
    std::string series;
};

struct Chart {
    std::string id;
    std::string title;
    /// How to read it, in a sentence.
    std::string caption;
    /// The .rpat key that a click leads to.
    std::string key;
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::vector<Band> bands;
    std::vector<Marker> markers;
};

} // namespace rpat
