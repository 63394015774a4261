#include "output/sections/sections.h"

#include "assessment/model_checks.h"
#include "assessment/ranking.h"
#include "output/chart_tools.h"
#include "output/sections/model_cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

using CheckedModels = std::vector<const ModelResult*>;

std::string p_value_cell(std::optional<double> p_value) {
    return p_value && *p_value < 0.001 ? "<0.001" : number_cell(p_value, 2);
}

ReportTable score_headings() {
    return {
        .columns = {{"Model"},
                    {"Log-lik.", true, "Log-likelihood. Higher is a closer fit."},
                    {"AIC", true, "Fit, with a charge for each parameter. Lower is better."},
                    {"BIC", true, "Like AIC, with a heavier charge."},
                    {"MSE", true,
                     "Mean squared error: of the waits between failures for a hazard-rate model, "
                     "and of the running total for the others."},
                    {"Fit p", true, "The chance of straying this far if the model were right."},
                    {"Prequential", true,
                     "Log-likelihood of each step under a fit to earlier data. Higher is better."},
                    {"u-plot", true, "Bias of those predictions, from 0 (none) to 1."}}};
}

std::vector<std::string> score_cells(const ModelResult& model, const Result& /*result*/) {
    const Fit& fit = *model.fit;
    const Prequential& scores = model.checks->prequential;
    const bool ruled_out = scores.predictions > 0 && !scores.log_likelihood;
    return {score_cell(fit.log_likelihood),
            score_cell(fit.aic),
            score_cell(fit.bic),
            number_cell(fit.mse) + (fit.hazard ? " (waits)" : " (total)"),
            p_value_cell(model.checks->goodness.p_value),
            ruled_out ? "failed" : score_cell(scores.log_likelihood),
            score_cell(scores.u_distance)};
}

/// Bars for the leading models that can be compared with the first.
Chart with_score_bars(Chart chart, const CheckedModels& models,
                      const std::function<std::optional<double>(const Fit&)>& score_of) {
    chart.x = {.scale = Axis::Scale::Category};
    for (const ModelResult* model : models) {
        if (const auto score = score_of(*model->fit); score && model->leading) {
            const std::string& name = model->fit->model->name;
            chart.series.push_back({.label = name,
                                    .kind = Series::Kind::Bars,
                                    .x = {static_cast<double>(chart.x.categories.size())},
                                    .y = {*score}});
            chart.x.categories.push_back(name);
        }
    }
    if (chart.series.size() < 2) {
        chart.series.clear();
    }
    return chart;
}

Chart aic_chart(const CheckedModels& models, const Result& result) {
    const Fit& first = *models.front()->fit;
    return with_score_bars({"aic",
                            "AIC above the best model",
                            "Shorter is better, and under 2 is a tie.",
                            "model",
                            {},
                            {.label = "ΔAIC", .min = 0}},
                           models, [&](const Fit& fit) {
                               return fit.view == first.view ? delta_aic(fit, fits_of(result))
                                                             : std::nullopt;
                           });
}

Chart mse_chart(const CheckedModels& models) {
    const bool of_waits = std::any_of(models.begin(), models.end(), [](const ModelResult* model) {
        return model->leading && model->fit->hazard;
    });
    return with_score_bars({"mse",
                            "Mean squared error",
                            of_waits ? "Of the times between failures. Shorter is better."
                                     : "Of the running total. Shorter is better.",
                            "model",
                            {},
                            {.label = "MSE", .min = 0}},
                           models, [of_waits](const Fit& fit) {
                               return (fit.hazard != nullptr) == of_waits ? fit.mse : std::nullopt;
                           });
}

Chart with_relative_errors(Chart chart, const CheckedModels& models,
                           double PredictionError::*error) {
    chart.key = "model";
    chart.x = {.label = "Share of the time seen", .max = 1, .percent = true};
    chart.y = {.label = "Relative error", .percent = true};
    chart.markers = {{.y = 0}};
    for (const ModelResult* model : models) {
        Series series = model_series(*model);
        for (const PredictionError& point : model->checks->relative_errors) {
            series.x.push_back(point.progress);
            series.y.push_back(point.*error);
        }
        if (!series.x.empty()) {
            chart.series.push_back(std::move(series));
        }
    }
    return chart;
}

Chart total_error_chart(const CheckedModels& models) {
    Chart chart = with_relative_errors(
        {"relative-error", "Predicted relative error",
         "How far off an earlier fit was about the end: the time to the last failure, or for NHPP "
         "models the number of failures. Good models reach zero early."},
        models, &PredictionError::of_total);
    chart.y.min = -1;
    chart.y.max = 1;
    return chart;
}

Chart mtbf_error_chart(const CheckedModels& models) {
    Chart chart =
        with_relative_errors({"relative-error-mtbf", "Predicted relative error of the MTBF",
                              "The same against the last wait alone. One wait is mostly luck, "
                              "so look for lines that level off, at any height."},
                             models, &PredictionError::of_mtbf);

    // A fit that has run out of faults predicts an enormous wait, which must not set the scale.
    std::vector<double> shown{0};
    for (const Series& series : chart.series) {
        std::copy_if(series.y.begin(), series.y.end(), std::back_inserter(shown),
                     [&series](double error) { return !series.hidden && std::isfinite(error); });
    }
    chart.y.min = -1;
    chart.y.max = 3 * (std::max(middle_value(shown), 0.0) + 1) - 1;
    return chart;
}

Chart u_plot_chart(const CheckedModels& models) {
    constexpr std::size_t drawn_points = 26;
    Chart chart{"u-plot",
                "u-plot",
                models.front()->fit->view == View::Times
                    ? "Unbiased predictions follow the diagonal. Above it, failures came sooner "
                      "than predicted."
                    : "Unbiased predictions follow the diagonal. Below it, a period held more "
                      "failures than predicted.",
                "model",
                {.label = "Predicted quantile", .min = 0, .max = 1, .percent = true},
                {.label = "Outcomes at or below it", .min = 0, .max = 1, .percent = true}};
    for (const ModelResult* model : models) {
        Series series = model_series(*model);
        series.y = model->checks->prequential.u_plot;
        series.x = evenly_spaced(0, 1, series.y.size());
        if (!series.y.empty() && model->fit->view == models.front()->fit->view) {
            chart.series.push_back(thinned(std::move(series), drawn_points));
        }
    }
    if (!chart.series.empty()) {
        chart.series.push_back(
            {.label = "Unbiased", .role = Role::Reference, .x = {0, 1}, .y = {0, 1}});
    }
    return chart;
}

Chart prequential_chart(const CheckedModels& models, const History& data) {
    const auto base = std::find_if(models.begin(), models.end(), [](const ModelResult* model) {
        return model->leading && model->checks->prequential.log_likelihood;
    });
    if (base == models.end()) {
        return {};
    }
    const auto& baseline = (*base)->checks->prequential.history;
    Chart chart{"prequential",
                "Predictive record",
                fmt::format("The prequential likelihood ratio against {}. Where a line climbs, "
                            "that model was predicting better.",
                            (*base)->fit->model->name),
                "model",
                time_axis(data),
                {.label = "Log likelihood ratio"}};
    for (const ModelResult* model : models) {
        const auto& history = model->checks->prequential.history;
        if (model->fit->view != (*base)->fit->view || history.size() != baseline.size()) {
            continue;
        }
        Series series = model_series(*model);
        for (std::size_t i = 0; i < history.size(); ++i) {
            series.x.push_back(history[i].time);
            series.y.push_back(history[i].log_likelihood - baseline[i].log_likelihood);
        }
        chart.series.push_back(std::move(series));
    }
    return chart.series.size() > 1 ? chart : Chart{};
}

} // namespace

void add_comparison_section(Report& report, const Result& result) {
    const CheckedModels models = drawn_models(result);
    const auto is_checked = [](const ModelResult* model) { return model->checks != nullptr; };
    if (models.empty() || !std::all_of(models.begin(), models.end(), is_checked)) {
        return;
    }

    Section section{"comparison", "Model comparison", "model"};
    add_model_tables(section, result, score_headings(), score_cells);
    place_model_chart(report, section, aic_chart(models, result));
    place_model_chart(report, section, mse_chart(models));
    place_model_chart(report, section, total_error_chart(models));
    place_model_chart(report, section, mtbf_error_chart(models));
    place_model_chart(report, section, u_plot_chart(models));
    place_model_chart(report, section, prequential_chart(models, failures_of(result)));
    report.sections.push_back(std::move(section));
}

} // namespace rpat
