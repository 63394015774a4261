#include "output/export/chart_csv.h"

#include "core/text.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>

namespace rpat {
namespace {

constexpr double empty_cell = std::numeric_limits<double>::quiet_NaN();

struct CsvPoint {
    double x = empty_cell;
    double y = empty_cell;
    double low = empty_cell;
    double high = empty_cell;
    double level = empty_cell;
};

std::string csv_text(std::string_view text) {
    // A spreadsheet shows a cell that starts with an apostrophe as it is.
    const bool like_formula = trim(text).find_first_of("=+-@") == 0;
    std::string cell = like_formula ? "\"'" : "\"";
    for (const char character : text) {
        cell.append(character == '"' ? 2 : 1, character);
    }
    return cell + '"';
}

std::string csv_number(double value) {
    return std::isfinite(value) ? fmt::format("{}", value) : "";
}

/// An axis with a calendar has a second column, for the date.
std::string csv_headings(const Axis& axis, const std::string& fallback) {
    const std::string& label = axis.label.empty() ? fallback : axis.label;
    const std::string unit = axis.unit.empty() ? "" : fmt::format(" ({})", axis.unit);
    return axis.calendar ? csv_text("Elapsed" + unit) + "," + csv_text(label + " (UTC)")
                         : csv_text(label + unit);
}

std::string csv_cells(const Axis& axis, double value) {
    if (axis.scale == Axis::Scale::Category && value >= 0 && value < axis.categories.size()) {
        return csv_text(axis.categories[static_cast<std::size_t>(value)]);
    }
    if (!axis.calendar) {
        return csv_number(value);
    }
    return csv_number(value) + "," +
           (std::isfinite(value) ? format_instant(axis.calendar->instant(value)) : "");
}

} // namespace

std::string chart_csv(const Chart& chart) {
    std::string csv = fmt::format("label,kind,{},{},low,high,level\n", csv_headings(chart.x, "x"),
                                  csv_headings(chart.y, "y"));

    const auto add_row = [&](std::string_view label, std::string_view kind, const CsvPoint& point) {
        csv += fmt::format("{},{},{},{},{},{},{}\n", csv_text(label), kind,
                           csv_cells(chart.x, point.x), csv_cells(chart.y, point.y),
                           csv_number(point.low), csv_number(point.high), csv_number(point.level));
    };

    for (const Series& series : chart.series) {
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            add_row(series.label, "series", {series.x[i], series.y.at(i)});
        }
    }
    for (const Band& band : chart.bands) {
        const double level = band.level.value_or(empty_cell);
        for (std::size_t i = 0; i < band.x.size(); ++i) {
            add_row(
                band.label, "band",
                {.x = band.x[i], .low = band.low.at(i), .high = band.high.at(i), .level = level});
        }
    }
    for (const Marker& marker : chart.markers) {
        add_row(marker.label.empty() ? marker.series : marker.label, "marker",
                {marker.x.value_or(empty_cell), marker.y.value_or(empty_cell)});
    }
    return csv;
}

} // namespace rpat
