#include "output/campaign/campaign_output.h"

#include "assessment/decision/clean_wait.h"
#include "core/text.h"
#include "output/campaign/campaign_words.h"
#include "output/chart_tools.h"
#include "output/forecast/phrases.h"
#include "spec/spec.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

/// From here on a forecast may show growth, and the plans no longer say what the gate will.
constexpr int planned_failures = 10;

/// The MTBF that a judged target asks for, or 0.
double demonstrated_mtbf(const Result& result) {
    return forecasting::judged_target(result) != nullptr
               ? mtbf_asked(result.spec->settings.target.value())
               : 0;
}

std::vector<TestPlan> plans_left(const History& data, double mtbf, double confidence) {
    std::vector<TestPlan> plans;
    for (auto allowed =
             static_cast<int>(std::min<std::size_t>(failure_count(data), planned_failures));
         allowed < planned_failures; ++allowed) {
        plans.push_back(test_plan(allowed, mtbf, confidence));
    }
    return plans;
}

Chart demonstration_chart(const History& data, double mtbf, double confidence) {
    const History observed = observed_part(data);
    const double top = std::max(1.15 * static_cast<double>(failure_count(data)), 5.0);
    const double right = 1.08 * std::max(observed.end, mtbf * exact_time(4, confidence));
    Chart chart{.id = "demonstration",
                .title = "Demonstration chart",
                .caption =
                    "The target is shown where the observed line passes a dot. Musa's accept "
                    "line only says that the product is better than half the target, so it "
                    "is evidence and never the verdict.",
                .key = "target",
                .x = {.label = "Time tested", .unit = data.unit, .min = 0, .max = right},
                .y = {.label = "Failures", .min = 0, .max = top}};
    chart.series.push_back(observed_total(observed));

    const double first_rejected =
        -musa_reject_time(0) / (musa_reject_time(1) - musa_reject_time(0));
    chart.series.push_back(
        {.label = "Reject", .x = {0, mtbf * musa_reject_time(top)}, .y = {first_rejected, top}});
    chart.series.push_back({.label = "Accept",
                            .x = {mtbf * musa_accept_time(0), mtbf * musa_accept_time(top)},
                            .y = {0, top}});

    Series shown{.label = fmt::format("Shown with {} confidence", format_percent(confidence)),
                 .kind = Series::Kind::Points,
                 .role = Role::Forecast};
    for (int failures = 0; failures < planned_failures && failures <= top; ++failures) {
        shown.x.push_back(test_plan(failures, mtbf, confidence).time);
        shown.y.push_back(failures);
    }
    chart.series.push_back(std::move(shown));
    return chart;
}

ReportTable plans_table(const std::vector<TestPlan>& plans, const History& data) {
    ReportTable table{
        .title = "Ways to show the target",
        .columns = {{"Failures allowed", true},
                    {"Test time in all", true},
                    {"A product twice as good passes", true,
                     "The chance of no more failures than allowed in that time, if the "
                     "true time between failures is twice the target."}}};
    for (const TestPlan& plan : plans) {
        table.rows.push_back({.cells = {std::to_string(plan.failures_allowed),
                                        forecasting::duration_text(round_up(plan.time), data),
                                        format_percent(plan.chance_twice_as_good)},
                              .key = "target",
                              .minor = table.rows.size() >= fewest_forecast_failures});
    }
    return table;
}

} // namespace

void add_demonstration_section(Report& report, const Result& result) {
    const double mtbf = demonstrated_mtbf(result);
    const TargetOutlook* target = forecasting::judged_target(result);
    // A tracker's reports come from use, and are no test of one build.
    if (mtbf == 0 || !(target->at_constant_rate || (!target->no_dates && !result.backlog))) {
        return;
    }
    const History& data = failures_of(result);
    Section section{"demonstration", "Showing the target", "target"};
    const std::vector<TestPlan> plans = plans_left(data, mtbf, target->confidence);
    if (!plans.empty() && !target->met) {
        section.blocks.emplace_back(plans_table(plans, data));
        section.blocks.emplace_back(Paragraph{
            fmt::format("Choose a row before the test: going on until one passes weakens the "
                        "confidence. From {} failures on, the forecast must agree too.",
                        fewest_forecast_failures),
            Paragraph::Tone::Note});
    }
    if (!target->at_constant_rate) {
        section.blocks.emplace_back(Paragraph{
            fmt::format("If the failure rate had been constant, the time between failures would be "
                        "{}, with {} confidence. That and the chart count early failures against "
                        "the product, even if their faults are fixed.",
                        bound_text(data, target->confidence), format_percent(target->confidence))});
    }
    place_chart(report, section, demonstration_chart(data, mtbf, target->confidence));
    report.sections.push_back(std::move(section));
}

void add_demonstration_json(Json& target, const Result& result) {
    target.update({{"method", nullptr},
                   {"mtbf_at_least", nullptr},
                   {"clean_wait", nullptr},
                   {"clean_wait_date", nullptr},
                   {"clean_wait_after_failure", nullptr},
                   {"plans", Json::array()}});
    const TargetOutlook* outlook = forecasting::judged_target(result);
    if (outlook == nullptr) {
        return;
    }
    target["method"] = outlook->at_constant_rate ? "constant-rate" : "forecast";
    const double mtbf = demonstrated_mtbf(result);
    if (mtbf == 0) {
        return;
    }
    const History& data = failures_of(result);
    target["mtbf_at_least"] = exposure_of(data).mtbf_at_least(outlook->confidence);
    if (const CleanWait* clean = result.clean_wait.get()) {
        target["clean_wait"] = number_json(clean->wait);
        target["clean_wait_date"] = date_json(data, data.end + clean->wait);
        target["clean_wait_after_failure"] = number_json(clean->after_failure);
    } else if (outlook->met) {
        target["clean_wait"] = 0;
    }
    for (const TestPlan& plan : plans_left(data, mtbf, outlook->confidence)) {
        target["plans"].push_back({{"failures_allowed", plan.failures_allowed},
                                   {"time", plan.time},
                                   {"chance_twice_as_good", plan.chance_twice_as_good}});
    }
}

} // namespace rpat
