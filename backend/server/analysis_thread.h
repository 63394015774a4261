#pragma once

#include "analysis/analyzer.h"
#include "output/report.h"
#include "server/task_thread.h"

#include <map>

namespace rpat::server {

/// One stage of an analysis, with all that is costly to derive from it.
struct Stage {
    Result result;
    std::vector<Hint> hints;
    /// The result as JSON.
    std::string json;
    /// The data as far as it could be read, even while the .rpat text has errors.
    std::shared_ptr<const LoadedData> data;
    /// Of every file that was consulted, by path.
    std::map<std::string, std::string> stamps;
};

struct Run {
    std::string path;
    /// Empty to read `path`.
    std::optional<std::string> text;
    /// Called on the analysis thread, with a complete stage last unless cancelled.
    std::function<void(const Run&, std::shared_ptr<const Stage>)> deliver;
    std::atomic<bool> cancelled = false;
};

/// Analyses one file again and again on a thread of its own, with one cache.
class AnalysisThread {
public:
    /// Given a queue, it has no thread, and each stage is a task of its own there.
    AnalysisThread(const FileSource& files, TaskQueue* queue) : files_(files), thread_(queue) {}

    void start(std::shared_ptr<const Run> run);

private:
    struct Progress;

    void post(const std::shared_ptr<Progress>& progress);
    void execute(const std::shared_ptr<Progress>& progress);
    void fail(const Progress& progress, std::string_view cause) const;
    void remember_data(const Run& run, const Result& result);

    const FileSource& files_;
    Analyzer analyzer_;
    std::shared_ptr<const LoadedData> data_;
    /// The settings that `data_` was read with, as .rpat text.
    std::string data_source_;
    TaskThread thread_;
};

} // namespace rpat::server
