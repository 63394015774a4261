#include "output/sections/sections.h"

#include "assessment/measures.h"
#include "assessment/model_checks.h"
#include "assessment/ranking.h"
#include "core/text.h"
#include "output/fit_names.h"
#include "output/fit_reasons.h"
#include "output/sections/model_cells.h"
#include "output/sections/model_charts.h"
#include "spec/spec.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string remaining_cell(const Fit& fit, const History& data) {
    const Estimate& remaining = fit.remaining_faults;
    if (!remaining.value) {
        return "no finite total";
    }
    // An estimate of "none left" that sits on the edge of the model's range is not a finding.
    if (total_is_doubtful(fit, static_cast<double>(failure_count(data)))) {
        Estimate interval = remaining;
        interval.value.reset();
        return estimate_cell(fit, interval);
    }
    constexpr double negligible = 0.01;
    if (!remaining.fixed && !remaining.high_stalled &&
        remaining.high.value_or(*remaining.value) < negligible) {
        return "under " + format_number(negligible);
    }
    return estimate_cell(fit, remaining);
}

std::string fit_verdict_cell(const ModelResult& model) {
    const std::string_view status = status_word(model.fit->status);
    if (!model.checks || model.checks->goodness.verdict == GoodnessOfFit::Verdict::Untested) {
        return std::string(status);
    }
    const std::string_view verdict = verdict_name(model.checks->goodness.verdict);
    return model.fit->status == FitStatus::Converged ? std::string(verdict)
                                                     : fmt::format("{}, {}", verdict, status);
}

ReportTable comparison_headings(const Result& result) {
    const Settings& settings = result.spec->settings;
    return {
        .columns = {
            {"Model"},
            {"Fit", false,
             "Adequate: the data could have come from this model. Poor: it strays by more than "
             "chance explains. Boundary: the best fit lies at the edge of the model's range."},
            settings.model.method == Method::LeastSquares
                ? ReportTable::Heading{"MSE", true, "Mean squared error. Lower is closer."}
                : ReportTable::Heading{"ΔAIC", true,
                                       "How far behind the best model it is. Under 2 is a tie."},
            {"Next MTBF", true, "The mean time to the next failure."},
            {"Faults remaining", false,
             fmt::format("The number expected, with its {} interval, which assumes that the model "
                         "is right.",
                         format_percent(settings.forecast.level))}}};
}

std::vector<std::string> comparison_cells(const ModelResult& model, const Result& result) {
    const Fit& fit = *model.fit;
    const History& data = failures_of(result);
    const std::string score = fit.method == Method::LeastSquares
                                  ? number_cell(fit.mse, 4)
                                  : score_cell(delta_aic(fit, fits_of(result)), 1);
    return {fit_verdict_cell(model), score, number_cell(next_mtbf(fit, data)),
            remaining_cell(fit, data)};
}

std::string estimates_with_reason(const Fit& fit) {
    if (!is_usable(fit)) {
        return reason_text(fit);
    }
    return parameters_cell(fit) + (fit.reasons.empty() ? "" : ". " + reason_text(fit));
}

ReportTable parameter_table(const Result& result) {
    ReportTable table{.title = "Parameters", .columns = {{"Model"}, {"Estimates"}}};
    const bool none_leads = drawn_models(result).empty();
    for (const ModelResult* model : ranked_models(result)) {
        ReportTable::Row row = model_row(result, *model);
        row.cells.push_back(estimates_with_reason(*model->fit));
        row.minor = row.minor && !(none_leads && table.rows.empty());
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace

void add_model_section(Report& report, const Result& result) {
    const ModelSettings& settings = result.spec->settings.model;
    Section section{.id = "models",
                    .title = "Models",
                    .key = "model",
                    .open = settings.named || !settings.parameters.empty()};
    const std::size_t fitted = drawn_models(result).size();
    std::string text = fmt::format("{} of {} fitted by {}.", fitted,
                                   count_of(static_cast<double>(result.models.size()), "model"),
                                   settings.method == Method::LeastSquares ? "least squares"
                                                                           : "maximum likelihood");
    if (fitted > 0) {
        text += " Each row takes its model to be the truth, and the closest fit to the past need "
                "not predict best.";
    }
    section.blocks.emplace_back(Paragraph{text, Paragraph::Tone::Note});
    add_model_tables(section, result, comparison_headings(result), comparison_cells);
    section.blocks.emplace_back(parameter_table(result));

    if (!result.estimates_only) {
        for (Chart& chart : model_charts(result)) {
            place_model_chart(report, section, std::move(chart));
        }
    }
    report.sections.push_back(std::move(section));
}

} // namespace rpat
