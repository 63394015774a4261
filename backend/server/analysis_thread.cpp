#include "server/analysis_thread.h"

#include "output/formats.h"
#include "spec/outline.h"
#include "spec/spec.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {

/// Notes each file's stamp before it is first read, so that no later change goes unseen. A run
/// keeps to that stamp, or a file that keeps growing would send it back to its first stage.
class StampingFiles : public FileSource {
public:
    explicit StampingFiles(const FileSource& files) : files_(files) {}

    [[nodiscard]] FileContents read(const std::string& path, std::size_t limit) const override {
        stamps_.emplace(path, files_.stamp(path));
        return files_.read(path, limit);
    }

    [[nodiscard]] std::string stamp(const std::string& path) const override {
        return stamps_.emplace(path, files_.stamp(path)).first->second;
    }

    /// A folder's stamp changes when a file comes or goes.
    [[nodiscard]] std::vector<FolderEntry> list(const std::string& folder) const override {
        stamps_.emplace(folder, files_.stamp(folder));
        return files_.list(folder);
    }

    [[nodiscard]] const std::map<std::string, std::string>& stamps() const {
        return stamps_;
    }

private:
    const FileSource& files_;
    mutable std::map<std::string, std::string> stamps_;
};

namespace {

/// A .rpat text with only the keys that say how to open the data file.
std::string data_source_of(std::string_view text) {
    std::string source;
    for (const Entry& entry : scan_outline(text).entries) {
        const std::string key = join_key(entry.path);
        const bool wanted = key == "data.file" || key == "data.sheet" || key == "data.encoding";
        const bool has_text = entry.kind == Entry::Kind::String || entry.kind == Entry::Kind::Array;
        if (wanted && has_text && entry.closed) {
            source += fmt::format("{} = {}\n", key, entry.value.of(text));
        }
    }
    return source;
}

Result failed_result(const std::string& path, std::string_view cause) {
    Diagnostic failure =
        error_at("", "internal-error", fmt::format("The analysis failed: {}.", cause));
    failure.file = path;
    failure.range = Range{};
    return {.path = path,
            .complete = true,
            .spec = std::make_shared<const Spec>(),
            .diagnostics = {std::move(failure)}};
}

std::shared_ptr<const Stage> make_stage(const Result& result,
                                        std::shared_ptr<const LoadedData> data,
                                        const StampingFiles& files) {
    const Report report = build_report(result);
    return std::make_shared<const Stage>(Stage{result, report.hints,
                                               serialize(result_json(result, report)),
                                               std::move(data), files.stamps()});
}

/// Ends a task between two stages. The next task finds the finished ones in the cache.
struct Paused : Cancelled {};

} // namespace

struct AnalysisThread::Progress {
    std::shared_ptr<const Run> run;
    StampingFiles files;
    /// The stage that the analysis comes to first has been delivered already.
    bool paused = false;
};

void AnalysisThread::start(std::shared_ptr<const Run> run) {
    post(std::make_shared<Progress>(Progress{std::move(run), StampingFiles(files_)}));
}

void AnalysisThread::post(const std::shared_ptr<Progress>& progress) {
    thread_.post({.run = [this, progress] { execute(progress); },
                  .cancellation = Cancellation(progress->run->cancelled),
                  .fail = [this, progress](const std::string& cause) { fail(*progress, cause); }});
}

void AnalysisThread::execute(const std::shared_ptr<Progress>& progress) {
    const Run& run = *progress->run;
    const Cancellation cancellation(run.cancelled);
    const auto deliver = [&](const Result& result) {
        cancellation.check();
        remember_data(run, result);
        run.deliver(run, make_stage(result, data_, progress->files));
    };
    const auto begin_stage = [&](const Result& so_far) {
        if (std::exchange(progress->paused, false)) {
            return;
        }
        deliver(so_far);
        if (!thread_.has_thread()) {
            throw Paused{};
        }
    };

    try {
        cancellation.check();
        const AnalysisRequest request{.path = run.path,
                                      .text = run.text,
                                      .cancellation = cancellation,
                                      .on_progress = begin_stage};
        deliver(analyzer_.analyze(request, progress->files));
    } catch (const Paused&) {
        progress->paused = true;
        post(progress);
    } catch (const Cancelled&) {
        // A newer run is queued, or the file was closed.
    } catch (const std::exception& error) {
        fail(*progress, error.what());
    }
}

void AnalysisThread::fail(const Progress& progress, std::string_view cause) const {
    const Run& run = *progress.run;
    run.deliver(run, make_stage(failed_result(run.path, cause), data_, progress.files));
}

/// Completion needs the data's columns most while the text is half typed and has errors.
void AnalysisThread::remember_data(const Run& run, const Result& result) {
    if (!run.text || (!result.data && !result.complete)) {
        return;
    }
    std::string source = data_source_of(*run.text);
    if (result.data) {
        data_ = result.data;
    } else if (!source.empty() && (source != data_source_ || !data_)) {
        const AnalysisRequest request{.path = run.path,
                                      .text = source,
                                      .depth = Depth::Data,
                                      .cancellation = Cancellation(run.cancelled)};
        data_ = Analyzer().analyze(request, files_).data;
    } else {
        return;
    }
    data_source_ = std::move(source);
}

} // namespace rpat::server
