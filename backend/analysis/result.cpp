#include "analysis/result.h"

#include "assessment/decision/exact_outlook.h"
#include "assessment/forecast/forecast.h"
#include "assessment/releases/release_analysis.h"
#include "data/load.h"
#include "spec/spec.h"

namespace rpat {

Verdict verdict_of(const Result& result) {
    if (has_errors(result.diagnostics)) {
        return Verdict::Invalid;
    }
    if (!result.trend || result.estimates_only) {
        return Verdict::Unknown;
    }
    if (!result.forecast || (result.spec->settings.target && !result.decision)) {
        return Verdict::Pending;
    }
    if (!result.decision || !result.decision->target) {
        return result.forecast->missing ? Verdict::Unknown : Verdict::NoTarget;
    }
    const TargetOutlook& target = *result.decision->target;
    if (target.undecided) {
        return Verdict::Unknown;
    }
    return target.met ? Verdict::Met : Verdict::NotMet;
}

bool has_failures(const Result& result) {
    return result.data && result.data->failures;
}

const History& failures_of(const Result& result) {
    return result.releases && result.releases->current ? result.releases->current->history
                                                       : tracker_of(result);
}

const History& tracker_of(const Result& result) {
    return result.data->failures.value();
}

std::optional<DataLine> data_line_of(const Result& result, int line) {
    const FileLine place = result.data ? line_in_file(result.data->files, line) : FileLine{};
    if (place.file == nullptr) {
        return std::nullopt;
    }
    return DataLine{result.data_files.at(place.file->input).path, place.line};
}

std::optional<double> deadline_of(const Result& result) {
    const Settings& settings = result.spec->settings;
    if (!settings.target || !settings.target->by) {
        return std::nullopt;
    }
    // A number is in the file's own time, which undated data counts from before its `start`.
    const History& data = tracker_of(result);
    const double start =
        data.calendar || data.effort ? 0 : settings.data.start.value_or(Moment{}).value;
    return time_at(*settings.target->by, data) - start - data.end;
}

bool is_continuous(const Result& result) {
    return result.releases && result.releases->continuous;
}

bool is_too_new(const Result& result) {
    return result.releases && result.releases->current &&
           failure_count(failures_of(result)) < fewest_forecast_failures;
}

bool rests_on_exact_bound(const Result& result) {
    const Settings& settings = result.spec->settings;
    return !result.releases->current &&
           failure_count(failures_of(result)) < fewest_forecast_failures && settings.target &&
           suits_exact_bound(*settings.target) && !settings.model.named && !result.estimates_only;
}

std::vector<const Fit*> fits_of(const Result& result) {
    std::vector<const Fit*> fits;
    fits.reserve(result.models.size());
    for (const ModelResult& model : result.models) {
        fits.push_back(model.fit.get());
    }
    return fits;
}

} // namespace rpat
