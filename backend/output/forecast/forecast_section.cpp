#include "output/forecast/forecast_output.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/forecast/forecast_charts.h"
#include "output/forecast/forecast_tables.h"
#include "output/forecast/phrases.h"
#include "output/words.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace forecasting {
namespace {

ReportTable horizons_table(const Forecast& forecast, const Result& result) {
    const History& data = failures_of(result);
    ReportTable table{.title = is_tracker(result) ? "New bugs if work goes on as before"
                                                  : "New failures if testing goes on",
                      .columns = {{"In the next"},
                                  {"Median", true, "As likely to be too high as too low."},
                                  level_heading(0.5),
                                  level_heading(forecast.level)}};
    for (const auto& [horizon, failures] : forecast.horizons) {
        std::string span = format_duration(horizon, data.unit);
        if (is_dated(data)) {
            span += ", to " + format_moment(data, data.end + horizon);
        }
        table.rows.push_back({{span, estimate_text(failures.median),
                               range_text(failures.lower_quartile, failures.upper_quartile),
                               range_text(failures.low, failures.high)},
                              "forecast.horizons"});
    }
    return table;
}

ReportTable criteria_table(const TargetOutlook& target, const History& data, double level) {
    ReportTable table{.title = "The target at the end of the data",
                      .columns = {{"Measure"},
                                  {"Needed", true},
                                  {"Median", true},
                                  level_heading(level),
                                  {"Chance", true, "That this criterion holds now."}}};
    for (const CriterionOutlook& criterion : target.criteria) {
        const auto measure = criterion.measure;
        const bool ceiling = measure != Measure::Reliability && measure != Measure::Mtbf;
        table.rows.push_back({{measure_label(measure),
                               (ceiling ? "at most " : "at least ") +
                                   measure_text(measure, criterion.required, data),
                               measure_text(measure, criterion.now.median, data),
                               measure_range_text(criterion, data), chance_text(criterion.chance)},
                              "target." + measure_key(measure)});
    }
    return table;
}

ReportTable options_table(const ReleaseOutlook& release, const History& data, double level) {
    ReportTable table{
        .title = "When to release",
        .columns = {{"Choice"},
                    {"When"},
                    {format_percent(level) + " range", false,
                     "Where the best time may turn out to lie, as testing goes on."},
                    {"Total cost", true, "All testing and fixing, from the start of the data."},
                    level_heading(level)}};
    const auto add_row = [&](const char* choice, const Quantiles& wait, const Quantiles& cost) {
        table.rows.push_back(
            {{choice, rough_wait_text(data, wait), wait.high > 0 ? wait_range_text(data, wait) : "",
              estimate_text(cost.median), range_text(cost.low, cost.high)},
             "cost"});
    };
    if (release.cost_now) {
        add_row("At once", {}, *release.cost_now);
    }
    if (release.optimum) {
        add_row("Cheapest", release.optimum->wait, release.optimum->cost);
    }
    if (release.with_target) {
        add_row("With the target met", release.with_target->wait, release.with_target->cost);
    }
    return table;
}

ReportTable weights_table(const Forecast& forecast) {
    constexpr std::size_t most_shown = 3;
    constexpr double least_shown = 0.01;

    ReportTable table{.title = "Models in the forecast",
                      .columns = {{"Model"},
                                  {"Weight", true,
                                   "How well its curve explains the history, once bursts, slow "
                                   "swings and its number of parameters are allowed for. "
                                   "`constant` is a rate that only drifts."}}};
    for (const ModelWeight& model : forecast.weights) {
        table.rows.push_back(
            {.cells = {model.model,
                       model.weight < least_shown ? "<1%" : format_percent(model.weight)},
             .key = "model." + model.model,
             .minor = table.rows.size() >= most_shown || model.weight < least_shown});
    }
    return table;
}

/// What, beyond doubt about the model, has widened the ranges.
std::string noise_sentence(const Forecast& forecast) {
    constexpr double marked_dispersion = 2;
    constexpr double marked_drift = 0.35;
    if (forecast.has_prior()) {
        return "The ranges come from how releases went on in public trackers. Reports against a "
               "release also fall because its users move on.";
    }

    std::vector<std::string> causes;
    if (forecast.dispersion >= marked_dispersion) {
        causes.push_back(
            fmt::format("bursts of about {} failures", std::round(forecast.dispersion)));
    }
    if (forecast.drift >= marked_drift) {
        causes.emplace_back("slow swings around the trend");
    }
    if (causes.empty()) {
        return "Failures follow the trend closely, with few bursts or swings.";
    }
    return fmt::format("The ranges are widened to allow for {}.", list_in_words(causes));
}

/// When the target will truly hold, which comes before the data can show it.
void add_holding_note(Section& section, const TargetOutlook& target, const Result& result) {
    const double wait = target.holds_wait.median;
    if (target.met || target.no_dates || wait == 0 || !std::isfinite(wait)) {
        return;
    }
    const bool shown_later = target.met_wait.median > 1.05 * wait;
    section.blocks.emplace_back(
        Paragraph{fmt::format("The target has an even chance of holding {}{}.",
                              wait_clause(result, target.holds_wait),
                              shown_later ? ", but showing it takes longer" : ""),
                  Paragraph::Tone::Plain, "target"});
}

void add_mission_note(Section& section, const TargetOutlook& target) {
    if (target.mission_success) {
        section.blocks.emplace_back(Paragraph{
            fmt::format("All doubt considered, a mission that starts now passes without failure "
                        "with a chance of {}. The table's chance is another matter: how sure it "
                        "is that the true reliability reaches the target.",
                        reliability_text(*target.mission_success)),
            Paragraph::Tone::Note, "target.reliability"});
    }
}

Section forecast_section(Report& report, const Result& result, const Forecast& forecast) {
    const History& data = failures_of(result);
    const TargetOutlook* target = judged_target(result);
    if (target != nullptr && target->is_on_open_reports()) {
        target = nullptr;
    }

    Section section{"forecast", "Forecast", "forecast"};
    place_chart(report, section, fan_chart(result));
    if (target != nullptr && !target->no_dates) {
        place_chart(report, section, target_chart(*target, data));
    }
    section.blocks.emplace_back(horizons_table(forecast, result));
    section.blocks.emplace_back(Paragraph{noise_sentence(forecast), Paragraph::Tone::Note});

    if (target != nullptr) {
        section.blocks.emplace_back(criteria_table(*target, data, forecast.level));
        add_holding_note(section, *target, result);
        add_mission_note(section, *target);
    }
    if (const ReleaseOutlook* release = costed_release(result)) {
        section.blocks.emplace_back(options_table(*release, data, forecast.level));
    }
    if (result.track_record) {
        add_track_record(section, "Track record", *result.track_record, data);
    }
    if (!forecast.has_prior()) {
        section.blocks.emplace_back(weights_table(forecast));
    }
    return section;
}

} // namespace
} // namespace forecasting

void add_forecast_section(Report& report, const Result& result) {
    if (const Forecast* forecast = forecasting::usable_forecast(result)) {
        report.sections.push_back(forecasting::forecast_section(report, result, *forecast));
    }
}

} // namespace rpat
