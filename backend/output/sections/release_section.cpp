#include "output/sections/sections.h"

#include "assessment/decision/model_plan.h"
#include "assessment/measures.h"
#include "core/text.h"
#include "output/chart_tools.h"
#include "output/plan_reasons.h"
#include "output/sections/model_cells.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace rpat {
namespace {

using PlannedModels = std::vector<const ModelResult*>;

/// A model whose N is doubtful gets a row for each of several values instead of one of its own.
ReportTable plan_table(const PlannedModels& models, const Result& result, const Goals& goals) {
    ReportTable table{.columns = plan_headings(goals)};
    table.columns.insert(table.columns.begin(), {"Model"});

    const auto add_row = [&](ReportTable::Row row, const ReleasePlan& plan) {
        const std::vector<std::string> cells = plan_cells(plan, goals, failures_of(result));
        row.cells.insert(row.cells.end(), cells.begin(), cells.end());
        table.rows.push_back(std::move(row));
    };
    for (const ModelResult* model : models) {
        if (model->plan->other_totals.empty()) {
            add_row(model_row(result, *model), model->plan->release);
        }
        for (const ModelPlan::ForTotal& other : model->plan->other_totals) {
            ReportTable::Row row = model_row(result, *model);
            row.cells[0] += ", if N = " + format_number(other.total_faults);
            add_row(std::move(row), other.release);
        }
    }
    return table;
}

/// Why the leading models lack part of a plan, with each reason given once.
void add_plan_notes(Section& section, const PlannedModels& models, const Goals& goals) {
    std::map<std::string, std::vector<std::string>> models_by_reason;
    for (const ModelResult* model : models) {
        const ReleasePlan& plan = model->plan->release;
        const std::string& name = model->fit->model->name;
        if (!model->leading) {
            continue;
        }
        if (!model->plan->other_totals.empty()) {
            models_by_reason["The data barely determines N, the number of faults, so the plan is "
                             "given for several values. If you know N from elsewhere, set "
                             "`fixed = { N = ... }`."]
                .push_back(name);
        }
        if (plan.optimum.stop &&
            estimate_with_role(*model->fit, ParameterRole::UpstreamWeight) != nullptr) {
            models_by_reason["As in Tamura and Yamada's paper, the cost after release counts only "
                             "your own components' faults. The base goes on failing, at no cost "
                             "in this plan."]
                .push_back(name);
        }
        if (goals.cost && !plan.optimum.stop) {
            models_by_reason[reason_text(plan.optimum, plan, goals)].push_back(name);
        }
        if (goals.target && !plan.target.stop) {
            models_by_reason[reason_text(plan.target, plan, goals)].push_back(name);
        }
    }
    for (const auto& [reason, names] : models_by_reason) {
        section.blocks.emplace_back(
            Paragraph{fmt::format("{}: {}", list_in_words(names), reason), Paragraph::Tone::Note});
    }
}

/// Fits the axes to the typical leading model: one far-off plan would squeeze the rest into a
/// corner.
void frame_cost_chart(Chart& chart, const PlannedModels& models, const History& data) {
    std::vector<double> times;
    std::vector<double> costs;
    for (const ModelResult* model : models) {
        const ReleasePlan& plan = model->plan->release;
        const auto& stop = plan.with_target.stop ? plan.with_target.stop : plan.optimum.stop;
        if (model->leading && stop && stop->cost) {
            times.push_back(data.end + std::max(stop->from_today, 0.0));
            costs.push_back(*stop->cost);
        }
    }
    chart.x.min = 0;
    chart.x.max = 2 * (times.empty() ? data.end : middle_value(times));
    if (!costs.empty() && *std::max_element(costs.begin(), costs.end()) > 3 * middle_value(costs)) {
        chart.y.min = 0;
        chart.y.max = 3 * middle_value(costs);
    }
}

/// Times are counted from today, so that every model's "now" falls on the end of the data.
Chart cost_chart(const PlannedModels& models, const History& data) {
    Chart chart{"cost",
                "Total cost by the time testing stops",
                "Stopping early leaves costly faults in the field; stopping late pays for testing "
                "that finds little. Dots mark each model's cheapest stop.",
                "cost",
                time_axis(data),
                {.label = "Total cost"}};
    frame_cost_chart(chart, models, data);
    chart.markers.push_back({.label = "End of data", .x = data.end});

    for (const ModelResult* model : models) {
        const ReleasePlan& plan = model->plan->release;
        Series series = model_series(*model);
        for (const Stop& stop : plan.stops) {
            const double time = data.end + stop.from_today;
            if (stop.cost && time >= 0 && time <= chart.x.max) {
                series.x.push_back(time);
                series.y.push_back(*stop.cost);
            }
        }
        if (series.x.empty()) {
            continue;
        }
        if (const auto& stop = plan.optimum.stop) {
            chart.markers.push_back(
                {"Cheapest", data.end + stop->from_today, stop->cost, series.label});
        }
        if (const auto& stop = plan.with_target.stop;
            stop && plan.optimum.stop && stop->time != plan.optimum.stop->time) {
            chart.markers.push_back(
                {"With the target", data.end + stop->from_today, stop->cost, series.label});
        }
        chart.series.push_back(thinned(std::move(series), 2 * curve_points));
    }
    return chart;
}

} // namespace

void add_release_section(Report& report, const Result& result) {
    PlannedModels models = drawn_models(result);
    std::erase_if(models, [](const ModelResult* model) { return !model->plan; });
    if (models.empty()) {
        return;
    }
    const Goals goals = model_goals(result.spec->settings);

    Section section{"release", "Each model's own release plan", goals.cost ? "cost" : "target"};
    section.blocks.emplace_back(
        Paragraph{"These take each model's best estimate at face value, with no margin for "
                  "doubt, so they can be earlier than the answer at the top.",
                  Paragraph::Tone::Note});
    section.blocks.emplace_back(plan_table(models, result, goals));
    add_plan_notes(section, models, goals);
    place_model_chart(report, section, cost_chart(models, failures_of(result)));
    report.sections.push_back(std::move(section));
}

} // namespace rpat
