#pragma once

#include "core/diagnostic.h"

#include <memory>

namespace rpat {

struct Spec;
struct LoadedData;
struct History;
struct ReleaseAnalysis;
struct Trend;
struct Fit;
struct ModelChecks;
struct ModelPlan;
struct Forecast;
struct ForecastDetail;
struct TrackRecord;
struct Backlog;
struct Decision;
struct CleanWait;
struct ComponentAnalysis;

/// One model's part of a result. `checks` and `plan` are null until their stage has run, and
/// for a model that could not be fitted.
struct ModelResult {
    std::shared_ptr<const Fit> fit;
    std::shared_ptr<const ModelChecks> checks;
    std::shared_ptr<const ModelPlan> plan;
    /// One of the few that a report leads with.
    bool leading = false;
};

struct DataPath {
    std::string path;
    /// Relative to the .rpat file.
    std::string name;
    /// The setting that names it, such as "data.file[1]".
    std::string key;
};

/// An analysis as far as it has come. A part is null if it was not asked for, has not run yet or
/// was stopped by an error. Parts are immutable and shared with the cache, so copies are cheap.
struct Result {
    /// The .rpat file, or the data file that stands in for one.
    std::string path;
    /// In the order in which they are read. None for inline data.
    std::vector<DataPath> data_files;
    /// The folders in which a pattern looked for them.
    std::vector<std::string> data_folders;
    /// No further stage will follow.
    bool complete = false;
    /// `path` is a data file, so `spec` holds the settings detected from it and no places.
    bool unconfigured = false;
    /// Only the trend and point estimates were asked for.
    bool estimates_only = false;

    std::shared_ptr<const Spec> spec;
    std::shared_ptr<const LoadedData> data;
    /// Present whenever there are failures.
    std::shared_ptr<const ReleaseAnalysis> releases;
    std::shared_ptr<const Trend> trend;
    /// In the order of `model.use`.
    std::vector<ModelResult> models;
    std::shared_ptr<const Forecast> forecast;
    std::shared_ptr<const ForecastDetail> forecast_detail;
    std::shared_ptr<const TrackRecord> track_record;
    std::shared_ptr<const Backlog> backlog;
    std::shared_ptr<const TrackRecord> backlog_record;
    std::shared_ptr<const Decision> decision;
    std::shared_ptr<const CleanWait> clean_wait;
    std::shared_ptr<const ComponentAnalysis> components;

    /// Each with its file and range. Every error is here; `output` adds the forecast's warnings.
    Diagnostics diagnostics;
};

/// Can we release? Unknown and Invalid fail the gate as NotMet does, where there is a target.
enum class Verdict { Met, NotMet, NoTarget, Unknown, Pending, Invalid };

Verdict verdict_of(const Result& result);

/// Whether the data was read without an error. The two histories need that.
bool has_failures(const Result& result);
/// What the trend, fits and forecast are about: the current release if one is set, on its own
/// clock.
const History& failures_of(const Result& result);
/// Every report, with the queue and the releases. It ends at the same instant as `failures_of`.
const History& tracker_of(const Result& result);

struct DataLine {
    std::string path;
    /// Counted from 1.
    int line = 0;
};

/// Where a row is, by the number that the data gives its line. Nothing if it is in no file.
std::optional<DataLine> data_line_of(const Result& result, int line);

/// Whether the history is no single test, and so gets no release date and no cost advice.
bool is_continuous(const Result& result);
/// Whether the current release has too few reports of its own for a trend or a fit.
bool is_too_new(const Result& result);
/// Whether the exact bound gives the verdict, and the file asks for no model of its own choosing.
bool rests_on_exact_bound(const Result& result);

/// The wait from the data's end until the target's `by`, if it has one.
std::optional<double> deadline_of(const Result& result);

std::vector<const Fit*> fits_of(const Result& result);

} // namespace rpat
