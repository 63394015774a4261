#include "output/sections/sections.h"

#include "assessment/model_checks.h"
#include "assessment/tamura_yamada/porting_measures.h"
#include "core/text.h"
#include "output/chart_tools.h"
#include "output/sections/model_cells.h"
#include "output/words.h"
#include "spec/spec.h"

#include <fmt/core.h>

namespace rpat {
namespace {

std::string importance_words(const Fit& fit, const PortingMeasures& measures, const History& data) {
    std::string text = fmt::format(
        "{} splits failures between the open-source base and your own components, from their "
        "timing alone. Porting stability, the rate at which the base failed at the start, is {} "
        "{}. Importance is {} for the base and {} for your components.",
        fit.model->name, format_number(measures.stability), per_unit(data),
        format_percent(measures.oss_importance), format_percent(1 - measures.oss_importance));
    if (measures.oss_hazard_share) {
        text += fmt::format(" That sets the whole base against one fault of yours; counting all "
                            "that remain, the base carries {} of the present risk.",
                            format_percent(*measures.oss_hazard_share));
    }
    return text;
}

std::string upstream_words(const Fit& fit) {
    const Estimate* alpha = estimate_with_role(fit, ParameterRole::UpstreamTrend);
    if (alpha == nullptr || !alpha->value) {
        return {};
    }
    if (*alpha->value < 0) {
        return "alpha is negative, which reads as an upstream project still in flux.";
    }
    const bool clearly_positive = alpha->fixed || !fit.has_intervals || alpha->low > 0.0;
    return *alpha->value > 0 && clearly_positive
               ? "alpha is positive, which reads as a settled upstream project."
               : "alpha cannot be told from zero, so the data says nothing of the upstream "
                 "project.";
}

std::string split_caveat(const Fit& fit) {
    for (const ParameterRole role : {ParameterRole::UpstreamWeight, ParameterRole::OwnWeight}) {
        const Estimate* weight = estimate_with_role(fit, role);
        if (fit.has_intervals && weight->low_stalled) {
            return fmt::format(
                "The lower end of the interval of {} is unknown, so do not act on the split.",
                weight->name);
        }
        if (fit.has_intervals && !weight->fixed && !(weight->low > 0.0)) {
            return fmt::format("The interval of {} reaches zero: the data fits about as well "
                               "without that term, so do not act on the split.",
                               weight->name);
        }
    }
    return {};
}

Chart importance_chart(const Fit& fit, const PortingMeasures& measures) {
    return {"importance",
            "Importance of the base and of your components",
            "w1 and w2 as shares of their sum.",
            model_key(fit),
            {.scale = Axis::Scale::Category, .categories = {"Open-source base", "Own components"}},
            {.label = "Importance", .min = 0, .max = 1, .percent = true},
            {{.label = fit.model->name,
              .kind = Series::Kind::Bars,
              .x = {0, 1},
              .y = {measures.oss_importance, 1 - measures.oss_importance}}}};
}

Chart stability_chart(const ModelResult& model, const PortingMeasures& measures,
                      const History& data) {
    Series series{.label = model.fit->model->name};
    for (const Refit& refit : model.checks->refits) {
        const auto failures = static_cast<double>(refit.seen);
        if (const auto earlier = porting_measures(refit.fit, failures)) {
            series.x.push_back(failures);
            series.y.push_back(earlier->stability);
        }
    }
    series.x.push_back(static_cast<double>(failure_count(data)));
    series.y.push_back(measures.stability);
    return {"porting-stability",
            "Porting stability",
            "w1 as it would have been estimated earlier. Trust it once the line has levelled off.",
            model_key(*model.fit),
            {.label = "Failures seen"},
            {.label = "w1", .unit = per_unit(data), .min = 0},
            {std::move(series)}};
}

} // namespace

void add_porting_section(Report& report, const Result& result) {
    const History& data = failures_of(result);
    const ModelSettings& settings = result.spec->settings.model;
    for (const ModelResult& model : result.models) {
        const Fit& fit = *model.fit;
        const auto measures = porting_measures(fit, static_cast<double>(failure_count(data)));
        // The split means something only for a port, and naming the model says that this is one.
        const bool asked_for = settings.asks_for(fit.model->name);
        if (!measures || !asked_for) {
            continue;
        }

        Section section{.id = "porting", .title = "Porting", .key = model_key(fit), .open = true};
        section.blocks.emplace_back(Paragraph{
            join_sentences({importance_words(fit, *measures, data), upstream_words(fit)})});
        if (const std::string caveat = split_caveat(fit); !caveat.empty()) {
            section.blocks.emplace_back(
                Paragraph{caveat, Paragraph::Tone::Warning, model_key(fit)});
        }
        if (model.checks) {
            place_chart(report, section, importance_chart(fit, *measures));
            place_chart(report, section, stability_chart(model, *measures, data));
        }
        report.sections.push_back(std::move(section));
        return;
    }
}

} // namespace rpat
