#include "output/report_json.h"

#include "output/formats.h"
#include "spec/spec.h"

#include <nlohmann/json.hpp>

#include <array>
#include <cmath>

namespace rpat {
namespace {

template <typename Enum, std::size_t Size>
const char* name_in(const std::array<const char*, Size>& names, Enum value) {
    return names.at(static_cast<std::size_t>(value));
}

/// Each in the order of its enum.
constexpr std::array status_names{"met", "not-met", "no-target", "unknown", "pending", "invalid"};
constexpr std::array tone_names{"plain", "note", "warning"};
constexpr std::array scale_names{"linear", "log", "category"};
constexpr std::array role_names{"observed", "fit", "forecast", "reference"};
constexpr std::array kind_names{"line", "step", "points", "bars"};

/// Seven digits are more than a chart can show, and half the text of a full double.
Json plotted_json(const std::vector<double>& values) {
    Json::array_t list;
    list.reserve(values.size());
    for (const double value : values) {
        if (!std::isfinite(value)) {
            list.emplace_back();
        } else if (std::abs(value) < 1e-200) {
            list.emplace_back(0);
        } else {
            const double scale = std::pow(10.0, 6 - std::floor(std::log10(std::abs(value))));
            list.emplace_back(scale < 1 ? std::round(value) : std::round(value * scale) / scale);
        }
    }
    return list;
}

Json axis_json(const Axis& axis) {
    Json calendar;
    if (axis.calendar) {
        calendar = {{"origin", format_instant(axis.calendar->origin)},
                    {"seconds_per_unit", axis.calendar->seconds_per_unit}};
    }
    return {{"label", axis.label},
            {"unit", axis.unit},
            {"scale", name_in(scale_names, axis.scale)},
            {"calendar", std::move(calendar)},
            {"categories", axis.categories},
            {"min", number_json(axis.min)},
            {"max", number_json(axis.max)},
            {"percent", axis.percent}};
}

class ReportWriter {
public:
    explicit ReportWriter(const Result& result)
        : spec_(result.unconfigured ? nullptr : result.spec.get()), result_(result) {}

    template <typename Item>
    [[nodiscard]] Json list(const std::vector<Item>& items) const {
        Json::array_t all;
        all.reserve(items.size());
        for (const Item& item : items) {
            all.push_back(write(item));
        }
        return all;
    }

    [[nodiscard]] Json write(const Summary& summary) const {
        return {{"status", status_name(summary.status)},
                {"label", summary.label},
                {"headline", summary.headline},
                {"points", list(summary.points)},
                {"figures", list(summary.figures)},
                {"chart", summary.chart},
                {"next", list(summary.next)}};
    }

private:
    [[nodiscard]] Json range_of(const std::string& key) const {
        return spec_ == nullptr || key.empty() ? Json() : range_json(locate(*spec_, key));
    }

    [[nodiscard]] Json write(const Paragraph& paragraph) const {
        return {{"type", "paragraph"},
                {"text", paragraph.text},
                {"tone", name_in(tone_names, paragraph.tone)},
                {"range", range_of(paragraph.key)}};
    }

    [[nodiscard]] Json write(const Figure& figure) const {
        return {{"label", figure.label},
                {"value", figure.value},
                {"detail", figure.detail},
                {"range", range_of(figure.key)}};
    }

    static Json write(const ReportTable::Heading& heading) {
        return {{"label", heading.label}, {"numeric", heading.numeric}, {"help", heading.help}};
    }

    [[nodiscard]] Json write(const ReportTable::Row& row) const {
        Json json{{"cells", row.cells}, {"range", range_of(row.key)}, {"minor", row.minor}};
        if (const auto place = data_line_of(result_, row.data_line)) {
            // Readers that know only `range` take it to be in the .rpat file.
            const Position start{place->line - 1, 0};
            json["source"] = {{"file", place->path}, {"range", range_json({start, start})}};
        }
        return json;
    }

    [[nodiscard]] Json write(const ReportTable& table) const {
        return {{"type", "table"},
                {"title", table.title},
                {"columns", list(table.columns)},
                {"rows", list(table.rows)}};
    }

    static Json write(const ChartSlot& slot) {
        return {{"type", "chart"}, {"id", slot.id}};
    }

    [[nodiscard]] Json write(const Block& block) const {
        return std::visit([this](const auto& kind) { return this->write(kind); }, block);
    }

    [[nodiscard]] Json write(const Section& section) const {
        return {{"id", section.id},
                {"title", section.title},
                {"range", range_of(section.key)},
                {"open", section.open},
                {"blocks", list(section.blocks)}};
    }

    // The large members are added last and by assignment: an initialiser list would copy them.
    static Json write(const Series& series) {
        Json json{{"label", series.label},
                  {"kind", name_in(kind_names, series.kind)},
                  {"role", name_in(role_names, series.role)},
                  {"hidden", series.hidden},
                  {"x", nullptr},
                  {"y", nullptr}};
        json["x"] = plotted_json(series.x);
        json["y"] = plotted_json(series.y);
        return json;
    }

    static Json write(const Band& band) {
        return {{"label", band.label},
                {"role", name_in(role_names, band.role)},
                {"level", number_json(band.level)},
                {"x", plotted_json(band.x)},
                {"low", plotted_json(band.low)},
                {"high", plotted_json(band.high)}};
    }

    static Json write(const Marker& marker) {
        return {{"label", marker.label},
                {"x", number_json(marker.x)},
                {"y", number_json(marker.y)},
                {"series", marker.series}};
    }

    [[nodiscard]] Json write(const Chart& chart) const {
        Json json{{"id", chart.id},
                  {"title", chart.title},
                  {"caption", chart.caption},
                  {"range", range_of(chart.key)},
                  {"x", axis_json(chart.x)},
                  {"y", axis_json(chart.y)},
                  {"markers", list(chart.markers)},
                  {"bands", list(chart.bands)},
                  {"series", nullptr}};
        json["series"] = list(chart.series);
        return json;
    }

    const Spec* spec_;
    const Result& result_;
};

} // namespace

std::string_view status_name(Verdict status) {
    return name_in(status_names, status);
}

void add_report_json(Json& root, const Result& result, const Report& report) {
    const ReportWriter writer(result);
    root["summary"] = writer.write(report.summary);
    root["sections"] = writer.list(report.sections);
    root["charts"] = writer.list(report.charts);
}

} // namespace rpat
