#include "output/formats.h"

#include "assessment/trend.h"
#include "data/load.h"
#include "output/backlog/backlog_output.h"
#include "output/components/components_output.h"
#include "output/fit_json.h"
#include "output/forecast/forecast_output.h"
#include "output/releases/releases_output.h"
#include "output/report_json.h"

#include <nlohmann/json.hpp>

namespace rpat {
namespace {

Json row_tallies_json(const std::vector<RowTally>& tallies) {
    Json list = Json::array();
    for (const RowTally& tally : tallies) {
        list.push_back({{"reason", tally.reason}, {"rows", tally.rows}, {"lines", tally.lines}});
    }
    return list;
}

Json data_json(const Result& result) {
    const LoadedData& loaded = *result.data;
    const History& data = failures_of(result);
    const auto instant_json = [&data](double time) {
        return data.calendar ? Json(format_instant(data.calendar->instant(time))) : Json();
    };
    return {{"kind", data.counts ? "counts" : "times"},
            {"failures", failure_count(data)},
            {"end", data.end},
            {"unit", text_json(data.unit)},
            {"periods", data.counts ? Json(data.counts->counts.size()) : Json()},
            {"starts_at", instant_json(0)},
            {"ends_at", instant_json(data.end)},
            {"file", text_json(result.data_path)},
            {"source", loaded.source},
            {"assumptions", loaded.assumptions},
            {"rows",
             {{"read", loaded.rows.read},
              {"used", loaded.rows.used},
              {"filtered", row_tallies_json(loaded.rows.filtered)},
              {"skipped", row_tallies_json(loaded.rows.skipped)}}}};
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
