#include "output/formats.h"

#include "assessment/trend.h"
#include "data/load.h"
#include "output/backlog/backlog_output.h"
#include "output/campaign/campaign_output.h"
#include "output/components/components_output.h"
#include "output/fit_json.h"
#include "output/forecast/forecast_output.h"
#include "output/releases/releases_output.h"
#include "output/report_json.h"

#include <nlohmann/json.hpp>

namespace rpat {
namespace {

Json row_tallies_json(const std::vector<RowTally>& tallies, const Result& result) {
    Json list = Json::array();
    for (const RowTally& tally : tallies) {
        Json lines = Json::array();
        Json files = Json::array();
        for (const int line : tally.lines) {
            if (const auto place = data_line_of(result, line)) {
                lines.push_back(place->line);
                files.push_back(place->path);
            }
        }
        list.push_back(
            {{"reason", tally.reason}, {"rows", tally.rows}, {"lines", lines}, {"files", files}});
    }
    return list;
}

Json data_files_json(const Result& result) {
    Json list = Json::array();
    for (const DataFile& file : result.data->files) {
        list.push_back({{"file", result.data_files.at(file.input).path},
                        {"format", file.format},
                        {"rows", file.rows}});
    }
    return list;
}

Json data_json(const Result& result) {
    const LoadedData& loaded = *result.data;
    const History& data = failures_of(result);
    const auto instant_json = [&data](double time) {
        return is_dated(data) ? Json(format_instant(instant_of(data, time))) : Json();
    };
    return {{"kind", data.counts ? "counts" : "times"},
            {"failures", failure_count(data)},
            {"end", data.end},
            {"unit", text_json(data.unit)},
            {"periods", data.counts ? Json(data.counts->counts.size()) : Json()},
            {"effort", effort_json(data)},
            {"starts_at", instant_json(0)},
            {"ends_at", instant_json(data.end)},
            {"file", result.data_files.empty() ? Json() : Json(result.data_files.front().path)},
            {"files", data_files_json(result)},
            {"source", loaded.source},
            {"assumptions", loaded.assumptions},
            {"rows",
             {{"read", loaded.rows.read},
              {"used", loaded.rows.used},
              {"filtered", row_tallies_json(loaded.rows.filtered, result)},
              {"skipped", row_tallies_json(loaded.rows.skipped, result)}}}};
}

Json trend_json(const Trend& trend) {
    return {{"laplace", number_json(trend.laplace)},
            {"verdict", verdict_name(trend.verdict)},
            {"recent_laplace", number_json(trend.recent_laplace)},
            {"grouped", trend.grouped},
            {"reason", trend.laplace ? Json() : Json("There is too little data for a trend.")}};
}

} // namespace

Json diagnostic_json(const Diagnostic& diagnostic) {
    return {{"severity", severity_name(diagnostic.severity)},
            {"code", diagnostic.code},
            {"message", diagnostic.message},
            {"file", diagnostic.file},
            {"range", diagnostic.range ? range_json(*diagnostic.range) : Json()}};
}

Json result_json(const Result& result, const Report& report) {
    // Every key is made first: an ordered object copies its members whenever it grows.
    Json root{{"schema", 1},
              {"complete", result.complete},
              {"file", result.path},
              {"title", report.title}};
    for (const char* name : {"summary", "data", "trend", "fits", "forecast", "track_record",
                             "target", "release", "backlog", "releases", "components",
                             "portability", "diagnostics", "sections", "charts"}) {
        root[name] = nullptr;
    }

    if (has_failures(result)) {
        root["data"] = data_json(result);
    }
    if (result.trend) {
        root["trend"] = trend_json(*result.trend);
    }
    root["fits"] = Json::array();
    for (const ModelResult& model : result.models) {
        root["fits"].push_back(fit_json(result, model));
    }
    add_forecast_json(root, result);
    add_backlog_json(root, result);
    root["releases"] = releases_json(result);
    add_components_json(root, result);
    root["diagnostics"] = Json::array();
    for (const Diagnostic& diagnostic : diagnostics_of(result)) {
        root["diagnostics"].push_back(diagnostic_json(diagnostic));
    }
    add_report_json(root, result, report);
    return root;
}

} // namespace rpat
