#include "analysis/analyzer.h"

#include "analysis/backlog_stage.h"
#include "analysis/findings.h"
#include "analysis/forecast_stage.h"
#include "analysis/input_stage.h"
#include "analysis/model_stage.h"
#include "assessment/components/component_analysis.h"
#include "assessment/effort_weights.h"
#include "assessment/releases/release_analysis.h"
#include "assessment/trend.h"
#include "core/effort.h"
#include "core/parallel.h"
#include "data/load.h"
#include "spec/spec.h"

#include <fmt/core.h>

#include <array>

namespace rpat {

struct Analyzer::Cache {
    using ComponentKey =
        std::tuple<std::shared_ptr<const LoadedData>, std::optional<ComponentSettings>,
                   std::optional<PortabilitySettings>, ForecastSettings>;

    InputStage input;
    Memo<std::shared_ptr<const LoadedData>, LoadedData> weighted;
    /// The data's own key holds `start` and [releases].
    Memo<std::shared_ptr<const LoadedData>, ReleaseAnalysis> releases;
    Memo<std::shared_ptr<const LoadedData>, Trend> trend;
    ModelStage models;
    BacklogStage backlog;
    ForecastStage forecasts;
    Memo<ComponentKey, ComponentAnalysis> components;

    void weigh_effort(Result& result, const Cancellation& cancellation);
    void assess(Result& result, const AnalysisRequest& request);
};

void Analyzer::Cache::weigh_effort(Result& result, const Cancellation& cancellation) {
    const History& data = tracker_of(result);
    if (data.effort && data.effort->activities.size() > 1) {
        result.data = weighted.get(result.data, [&] {
            LoadedData loaded = *result.data;
            loaded.failures = with_fitted_weights(data, cancellation);
            return loaded;
        });
    }
}

void Analyzer::Cache::assess(Result& result, const AnalysisRequest& request) {
    const Cancellation& cancellation = request.cancellation;
    const auto announce_unless = [&](bool cached) {
        cancellation.check();
        if (!cached && request.on_progress) {
            request.on_progress(with_findings(result));
        }
    };

    const bool too_new = is_too_new(result);
    result.trend = trend.get(result.data,
                             [&] { return too_new ? Trend{} : assess_trend(failures_of(result)); });
    if (!too_new) {
        announce_unless(models.has_fits(result));
        models.fit(result, cancellation);
    }
    if (request.depth == Depth::Fits) {
        return;
    }

    const ForecastStage::Inputs inputs = ForecastStage::inputs_of(result);
    announce_unless(forecasts.has_forecast(inputs));
    backlog.assess(result, cancellation);
    forecasts.forecast(result, inputs, cancellation);

    const Settings& settings = result.spec->settings;
    const ComponentKey component_key{result.data, settings.components, settings.portability,
                                     settings.forecast};
    const bool wants_components = (settings.components || settings.portability) && !too_new;
    announce_unless(models.has_checks(result) && forecasts.has_track_record(inputs) &&
                    forecasts.has_clean_wait(result, inputs) &&
                    (!wants_components || components.holds(component_key)));

    // Each of these writes its own part of the result.
    const std::array<std::function<void()>, 5> evidence{
        [&] {
            if (wants_components) {
                result.components = components.get(component_key, [&] {
                    return analyze_components(failures_of(result), settings.components,
                                              settings.portability, settings.forecast,
                                              cancellation);
                });
            }
        },
        [&] { forecasts.find_clean_wait(result, inputs, cancellation); },
        [&] { forecasts.backtest(result, inputs, cancellation); },
        [&] { backlog.backtest(result, cancellation); },
        [&] { models.check(result, cancellation); }};
    parallel_for(evidence.size(), [&evidence](std::size_t i) { evidence.at(i)(); });
    if (!is_continuous(result)) {
        models.plan(result);
    }
}

Analyzer::Analyzer() : cache_(std::make_unique<Cache>()) {}

Analyzer::~Analyzer() = default;

Result Analyzer::analyze(const AnalysisRequest& request, const FileSource& files) {
    Result result{.path = request.path};
    try {
        result = cache_->input.run(request, files);
        if (has_failures(result)) {
            cache_->weigh_effort(result, request.cancellation);
            result.releases = cache_->releases.get(result.data, [&] {
                return analyze_releases(tracker_of(result),
                                        result.spec->settings.data.start.has_value());
            });
        }
        if (request.depth != Depth::Data && has_failures(result)) {
            cache_->assess(result, request);
        }
    } catch (const Cancelled&) {
        throw;
    } catch (const std::bad_alloc&) {
        result.diagnostics.push_back(
            error_at("", "out-of-memory",
                     "There is not enough memory to analyse this data; the WebAssembly engine has "
                     "at most 2 GB. Export fewer columns or rows, or use the native program."));
    } catch (const std::exception& failure) {
        result.diagnostics.push_back(error_at(
            "", "internal-error",
            fmt::format("The analysis stopped on a fault in rpat itself ({}). Please report it, "
                        "with this file and its data.",
                        failure.what())));
    }
    std::erase_if(result.models, [](const ModelResult& model) { return !model.fit; });
    result.complete = true;
    return with_findings(std::move(result));
}

} // namespace rpat
