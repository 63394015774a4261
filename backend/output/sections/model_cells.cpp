#include "output/sections/model_cells.h"

#include "assessment/ranking.h"
#include "core/text.h"
#include "output/forecast/phrases.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

std::string when_cell(const Stop& stop, const History& data) {
    return stop.from_today < 0 ? "passed" : forecasting::wait_text(data, stop.from_today);
}

std::string cost_cell(const std::optional<Stop>& stop) {
    return stop && stop->cost ? forecasting::estimate_text(*stop->cost) : "-";
}

std::string value_cell(const Estimate& estimate) {
    return estimate.value ? format_number(*estimate.value) : "undetermined";
}

std::string comparison_title(const Fit& fit) {
    if (fit.method == Method::LeastSquares) {
        return fit.model->family == Family::Hazard ? "Least squares on the times between failures"
                                                   : "Least squares on the running total";
    }
    return fit.view == View::Counts ? "Fitted to the failures in each period"
                                    : "Fitted to the failure times";
}

} // namespace

std::vector<const ModelResult*> ranked_models(const Result& result) {
    std::vector<const ModelResult*> models;
    for (const std::size_t index : rank_fits(fits_of(result))) {
        models.push_back(&result.models[index]);
    }
    return models;
}

std::vector<const ModelResult*> drawn_models(const Result& result) {
    std::vector<const ModelResult*> models = ranked_models(result);
    std::erase_if(models, [](const ModelResult* model) { return !is_usable(*model->fit); });
    return models;
}

Series model_series(const ModelResult& model) {
    return {.label = model.fit->model->name, .hidden = !model.leading};
}

void place_model_chart(Report& report, Section& section, Chart chart) {
    if (chart.series.empty()) {
        return;
    }
    const auto is_hidden = [](const Series& series) { return series.hidden; };
    if (std::all_of(chart.series.begin(), chart.series.end(), is_hidden)) {
        chart.series.front().hidden = false;
    }
    place_chart(report, section, std::move(chart));
}

double middle_value(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values.at(values.size() / 2);
}

ReportTable::Row model_row(const Result& result, const ModelResult& model) {
    return {.cells = {model.fit->model->name},
            .key = model_key(*model.fit),
            .minor = !model.leading && !result.estimates_only};
}

void add_model_tables(Section& section, const Result& result, const ReportTable& headings,
                      ModelCells cells_of) {
    const Fit* previous = nullptr;
    for (const ModelResult* model : drawn_models(result)) {
        if (previous == nullptr || !comparable(*previous, *model->fit)) {
            section.blocks.emplace_back(
                ReportTable{comparison_title(*model->fit), headings.columns});
        }
        previous = model->fit.get();

        ReportTable::Row row = model_row(result, *model);
        const std::vector<std::string> cells = cells_of(*model, result);
        row.cells.insert(row.cells.end(), cells.begin(), cells.end());
        std::get<ReportTable>(section.blocks.back()).rows.push_back(std::move(row));
    }
}

std::string model_key(const Fit& fit) {
    return "model." + fit.model->name;
}

std::string number_cell(std::optional<double> value, int digits) {
    return value && std::isfinite(*value) ? format_number(*value, digits) : "-";
}

std::string score_cell(std::optional<double> score, int decimals) {
    return score && std::isfinite(*score) ? fmt::format("{:.{}f}", *score, decimals) : "-";
}

std::string estimate_cell(const Fit& fit, const Estimate& estimate) {
    std::string value = value_cell(estimate);
    if (estimate.fixed) {
        return value + " (fixed)";
    }
    if (has_stalled_end(estimate)) {
        const auto end_text = [](std::optional<double> end, bool stalled) {
            return end ? format_number(*end) : stalled ? "unknown" : "unbounded";
        };
        return fmt::format("{} ({} to {})", value, end_text(estimate.low, estimate.low_stalled),
                           end_text(estimate.high, estimate.high_stalled));
    }
    if (estimate.low && estimate.high) {
        return fmt::format("{} ({} to {})", value, format_number(*estimate.low),
                           format_number(*estimate.high));
    }
    if (estimate.low) {
        return fmt::format("{} ({} or more)", value, format_number(*estimate.low));
    }
    if (estimate.high) {
        return fmt::format("{} (up to {})", value, format_number(*estimate.high));
    }
    return estimate.value && fit.has_intervals ? value + " (unbounded)" : value;
}

std::string parameters_cell(const Fit& fit, Intervals intervals) {
    std::string text;
    // The number of faults is what readers look for, so it comes first.
    const Estimate* total = fault_total_estimate(fit);
    const auto add = [&](const Estimate& parameter) {
        text += fmt::format(
            "{}{}{}{}", text.empty() ? "" : ", ", parameter.name, parameter.value ? " = " : " ",
            intervals == Intervals::With ? estimate_cell(fit, parameter) : value_cell(parameter));
    };
    if (total != nullptr) {
        add(*total);
    }
    for (const Estimate& parameter : fit.parameters) {
        if (&parameter != total) {
            add(parameter);
        }
    }
    return text;
}

std::vector<ReportTable::Heading> plan_headings(const Goals& goals) {
    std::vector<ReportTable::Heading> headings;
    if (goals.cost) {
        headings.push_back({"Cheapest stop", false, "When the total cost is least."});
        headings.push_back({"Failures", true, "Found and fixed by the cheapest stop."});
        headings.push_back({"Cost", true, "Testing from the start, plus all fixes."});
    }
    if (goals.target && goals.cost) {
        headings.push_back({"With the target", false, "The cheapest stop that meets the target."});
        headings.push_back({"Cost", true, "The total cost of that stop."});
    } else if (goals.target) {
        headings.push_back({"Target met", false, "When this model first meets the target."});
    }
    return headings;
}

std::vector<std::string> plan_cells(const ReleasePlan& plan, const Goals& goals,
                                    const History& data) {
    std::vector<std::string> cells;
    if (goals.cost) {
        const std::optional<Stop>& stop = plan.optimum.stop;
        const bool priced = !plan.today || plan.today->cost;
        cells.push_back(stop ? when_cell(*stop, data) : priced ? "not in sight" : "needs lifetime");
        cells.push_back(stop ? format_number(std::round(stop->failures)) : "-");
        cells.push_back(cost_cell(stop));
    }
    if (goals.target) {
        const std::optional<Stop>& stop =
            plan.with_target.stop ? plan.with_target.stop : plan.target.stop;
        cells.push_back(stop ? when_cell(*stop, data) : "out of reach");
        if (goals.cost) {
            cells.push_back(cost_cell(stop));
        }
    }
    return cells;
}

} // namespace rpat
