#include "output/backlog/backlog_output.h"

#include "output/backlog/backlog_words.h"
#include "output/forecast/range_json.h"

#include <nlohmann/json.hpp>

namespace rpat {
namespace {

using backlog::Census;

Json severities_json(const Census& census) {
    Json list = Json::array();
    for (const Census::Severity& severity : census.severities) {
        list.push_back({{"severity", text_json(severity.name)},
                        {"open", severity.open},
                        {"by_age", severity.by_age}});
    }
    return list;
}

Json recent_flow_json(const Census& census) {
    constexpr std::array directions{"growing", "steady", "shrinking"};
    return {{"days", census.recent_days},
            {"opened", census.recently_opened},
            {"closed", census.recently_closed},
            {"direction", directions.at(static_cast<std::size_t>(census.direction))}};
}

Json bulk_closes_json(const Backlog& backlog, const History& tracker) {
    Json list = Json::array();
    for (const backlog::BulkClose& close : backlog.bulk_closes) {
        list.push_back({{"date", date_json(tracker, (close.day + 0.5) / backlog.days_per_unit)},
                        {"reports", close.reports}});
    }
    return list;
}

void add_outlook_json(Json& json, const Result& result) {
    const Backlog& backlog = *result.backlog;
    const History& tracker = tracker_of(result);
    for (const auto& [horizon, closed, open] : backlog.horizons) {
        json["horizons"].push_back({{"horizon", horizon},
                                    {"date", date_json(tracker, backlog.today + horizon)},
                                    {"closed", with_quantiles(Json::object(), closed)},
                                    {"open", with_quantiles(Json::object(), open)}});
    }
    json["cleared"] = wait_range_json(tracker, backlog.today, backlog.cleared);
    for (const Straggler& straggler : backlog::named_stragglers(result)) {
        const QueuedReport& report = *straggler.report;
        const std::optional<DataLine> place = data_line_of(result, report.line);
        json["stragglers"].push_back({{"id", text_json(report.id)},
                                      {"file", place ? Json(place->path) : Json()},
                                      {"line", place ? Json(place->line) : Json()},
                                      {"age_days", straggler.age},
                                      {"within", backlog::straggler_wait(result)},
                                      {"chance_closed", straggler.chance_closed}});
    }
    if (result.backlog_record) {
        json["track_record"] = track_record_json(*result.backlog_record, tracker);
    }
}

} // namespace

void add_backlog_json(Json& root, const Result& result) {
    if (!result.backlog) {
        root["backlog"] = nullptr;
        return;
    }
    const Backlog& backlog = *result.backlog;
    const Census& census = backlog.census;
    const bool has_flow = tracker_of(result).queue->has_close_dates;
    Json json{{"time", backlog.today},
              {"level", backlog.level},
              {"pace", backlog.pace},
              {"open", census.open_reports.size()},
              {"closed", census.closed},
              {"closed_undated", census.closed_undated},
              {"undetermined", census.unknown_status + census.closed_before_opened},
              {"open_unfiltered", census.all_open},
              {"ages", backlog::census_ages},
              {"severities", severities_json(census)},
              {"recent", has_flow ? recent_flow_json(census) : Json()},
              {"bulk_closes", bulk_closes_json(backlog, tracker_of(result))},
              {"reason", text_json(backlog::reason_text(backlog))},
              {"horizons", Json::array()},
              {"cleared", nullptr},
              {"stragglers", Json::array()},
              {"track_record", nullptr}};
    if (backlog.paths) {
        add_outlook_json(json, result);
    }
    root["backlog"] = std::move(json);
}

} // namespace rpat
