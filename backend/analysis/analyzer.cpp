#include "analysis/analyzer.h"

#include "analysis/findings.h"
#include "analysis/input_stage.h"
#include "analysis/model_stage.h"
#include "assessment/trend.h"
#include "data/load.h"
#include "spec/spec.h"

#include <fmt/core.h>

namespace rpat {

struct Analyzer::Cache {
    InputStage input;
    Memo<std::shared_ptr<const LoadedData>, Trend> trend;
    ModelStage models;

    void assess(Result& result, const AnalysisRequest& request);
};

void Analyzer::Cache::assess(Result& result, const AnalysisRequest& request) {
    const Cancellation& cancellation = request.cancellation;
    const auto announce_unless = [&](bool cached) {
        cancellation.check();
        if (!cached && request.on_progress) {
            request.on_progress(with_findings(result));
        }
    };

    result.trend = trend.get(result.data, [&] { return assess_trend(failures_of(result)); });
    announce_unless(models.has_fits(result));
    models.fit(result, cancellation);
    if (request.depth == Depth::Fits) {
        return;
    }

    announce_unless(models.has_checks(result));
    models.check(result, cancellation);
    models.plan(result);
}

Analyzer::Analyzer() : cache_(std::make_unique<Cache>()) {}

Analyzer::~Analyzer() = default;

Result Analyzer::analyze(const AnalysisRequest& request, const FileSource& files) {
    Result result{.path = request.path};
    try {
        result = cache_->input.run(request, files);
        if (request.depth != Depth::Data && has_failures(result)) {
            cache_->assess(result, request);
        }
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& failure) {
        std::erase_if(result.models, [](const ModelResult& model) { return !model.fit; });
        result.diagnostics.push_back(error_at(
            "", "internal-error",
            fmt::format("The analysis stopped on a fault in rpat itself ({}). Please report it, "
                        "with this file and its data.",
                        failure.what())));
    }
    result.complete = true;
    return with_findings(std::move(result));
}

} // namespace rpat
