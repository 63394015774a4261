#include "output/components/component_sections.h"

#include "core/text.h"
#include "output/chart_tools.h"
#include "output/components/component_charts.h"
#include "output/components/component_reasons.h"
#include "output/components/component_words.h"
#include "output/words.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat {
namespace {

std::string_view shape_in_words(GrowthShape shape) {
    return shape == GrowthShape::Exponential ? "exponential" : "S-shaped";
}

Paragraph stochastic_reading(const StochasticAssessment& stochastic, const History& data) {
    if (stochastic.poor_fit()) {
        return {join_sentences(
                    {"The stochastic model of the whole system fits this data badly, so do not "
                     "rely on its measures below.",
                     join_sentences(doubt_sentences(stochastic, data)),
                     stochastic.outgrown ? "Set `scale = \"free\"` to let it grow further." : ""}),
                Paragraph::Tone::Warning, "components.scale"};
    }
    const StochasticModel& model = stochastic.fits.front().model;
    return {fmt::format(
                "The stochastic model of the whole system follows the running total to "
                "within {}. It puts the present rate at {} faults {}. For the faults to "
                "come, go by the forecast.",
                count_of(std::ceil(stochastic.agreement.largest_gap * failures_by(data, data.end)),
                         "fault"),
                format_number(model.detection_rate(stochastic.anchor.path.times.back()), 2),
                per_unit(data)),
            Paragraph::Tone::Plain, "components.curve"};
}

std::string_view initial_faults_in_words(InitialFaults source) {
    if (source == InitialFaults::Given) {
        return "as given";
    }
    return source == InitialFaults::BeforeStart ? "reported before `start`"
                                                : "those of the first period";
}

std::string band_note(const StochasticAssessment& stochastic) {
    if (stochastic.band_credible) {
        return "";
    }
    const StochasticFit& fit = stochastic.fits.front();
    return fmt::format(
        "Its band, variance and transition probability are not to be trusted: sigma is {}, while "
        "the scatter of the data suggests {}.{}",
        format_number(fit.model.sigma), format_number(fit.scatter_sigma),
        stochastic.options.fixed_sigma
            ? ""
            : " Least squares fits sigma to the mean alone; `method = \"mle\"` fits the scatter.");
}

ReportTable stochastic_measures_table(const StochasticAssessment& stochastic, const History& data,
                                      double level) {
    const StochasticModel& model = stochastic.fits.front().model;
    const double now = stochastic.anchor.path.times.back();
    const double observed = stochastic.anchor.path.totals.back();
    const Bounds band = model.band(now, level);
    const auto duration = [&](double time) {
        return std::isfinite(time) ? format_duration(time, data.unit) : "no more faults";
    };

    ReportTable table{.title = fmt::format("Stochastic model ({}) at the end of the data",
                                           shape_in_words(model.shape)),
                      .columns = {{"Measure"}, {"Value", true}}};
    const auto add = [&](std::string measure, std::string value) {
        table.rows.push_back({{std::move(measure), std::move(value)}, "components.curve"});
    };
    add("Faults observed, with the initial ones", format_number(observed));
    add("Faults expected", format_number(model.expected_faults(now)));
    add(fmt::format("{} band", format_percent(level)),
        model.sigma == 0
            ? "none: sigma is 0"
            : fmt::format("{} to {}", format_number(band.low), format_number(band.high)));
    const double variance = model.variance(now);
    add("Variance", std::isfinite(variance) ? format_number(variance) : "too large to compute");
    add("Detection rate",
        fmt::format("{} {}", format_number(model.detection_rate(now)), per_unit(data)));
    add("Instantaneous MTBF", duration(model.instantaneous_mtbf(now)));
    add("Cumulative MTBF", duration(model.cumulative_mtbf(now)));
    add(fmt::format("Transition probability: at most {}", count_of(observed, "fault")),
        format_percent(model.transition_probability(now, observed)));
    if (!stochastic.relative_errors.empty()) {
        const RelativeError& middle =
            stochastic.relative_errors[(stochastic.relative_errors.size() - 1) / 2];
        add(fmt::format("Predicted relative error from {} of the history",
                        format_percent(middle.progress)),
            fmt::format("{}{}%", middle.error > 0 ? "+" : "",
                        format_number(100 * middle.error, 2)));
    }
    return table;
}

ReportTable stochastic_parameters_table(const ComponentBreakdown& breakdown) {
    const StochasticAssessment& stochastic = breakdown.stochastic;
    const StochasticOptions& options = stochastic.options;
    ReportTable table{.title = fmt::format("Stochastic model, fitted by {}",
                                           options.method == Method::LeastSquares
                                               ? "least squares"
                                               : "maximum likelihood"),
                      .columns = {{"Parameter"}}};
    for (const StochasticFit& fit : stochastic.fits) {
        table.columns.push_back({std::string(shape_in_words(fit.model.shape)), true});
    }
    const auto add = [&](std::string label, bool fixed, const auto& cell) {
        ReportTable::Row row{{std::move(label) + (fixed ? " (fixed)" : "")}, "components"};
        for (const StochasticFit& fit : stochastic.fits) {
            row.cells.push_back(cell(fit));
        }
        table.rows.push_back(std::move(row));
    };

    add("MSE", false, [](const StochasticFit& fit) { return format_number(fit.mse); });
    add("Log-likelihood", false, [](const StochasticFit& fit) {
        return fit.log_likelihood ? format_number(*fit.log_likelihood, 4) : "-";
    });
    add("sigma", options.fixed_sigma.has_value(),
        [](const StochasticFit& fit) { return format_number(fit.model.sigma); });
    add("scale", !options.free_scale,
        [](const StochasticFit& fit) { return format_number(fit.model.scale); });
    for (std::size_t i = 0; i < breakdown.components.size(); ++i) {
        add("alpha of " + breakdown.components[i].name, options.fixed_alphas[i].has_value(),
            [&](const StochasticFit& fit) {
                return format_number(fit.model.alphas[i]) +
                       (fit.alpha_at_limit[i] ? " (at limit)" : "");
            });
        table.rows.back().minor = stochastic.poor_fit();
    }
    return table;
}

} // namespace

void add_stochastic_blocks(Report& report, Section& section, const ComponentBreakdown& breakdown,
                           const History& data, double level) {
    const StochasticAssessment& stochastic = breakdown.stochastic;
    if (stochastic.fits.empty()) {
        section.blocks.emplace_back(
            Paragraph{"The stochastic model of the whole system was not fitted. " +
                          reason_text(stochastic, data),
                      Paragraph::Tone::Note, "components"});
        return;
    }

    section.blocks.emplace_back(stochastic_reading(stochastic, data));
    section.blocks.emplace_back(stochastic_measures_table(stochastic, data, level));
    if (std::string note = band_note(stochastic); !note.empty()) {
        section.blocks.emplace_back(
            Paragraph{std::move(note), Paragraph::Tone::Note, "components.method"});
    }
    section.blocks.emplace_back(stochastic_parameters_table(breakdown));
    section.blocks.emplace_back(Paragraph{
        fmt::format("It starts from {}, {}. The alphas are fitted to the total alone, so none of "
                    "them describes its own component.",
                    count_of(stochastic.anchor.path.initial_faults, "fault"),
                    initial_faults_in_words(stochastic.anchor.source)),
        Paragraph::Tone::Note, "components.initial_faults"});
    for (Chart& chart : stochastic_charts(stochastic, data, level)) {
        place_chart(report, section, std::move(chart));
    }
}

} // namespace rpat
