#include "server/document.h"

#include <algorithm>
#include <utility>

namespace rpat::server {

Document::Document(std::string uri, std::string path, Host host)
    : uri_(std::move(uri)), path_(std::move(path)), host_(std::move(host)),
      thread_(host_.files, host_.queue) {}

std::chrono::steady_clock::duration Document::running_time() const {
    using Clock = std::chrono::steady_clock;
    return run_ ? std::max(Clock::now() - started_, Clock::duration(1)) : Clock::duration::zero();
}

void Document::set_text(std::string text, std::int64_t version) {
    text_ = std::move(text);
    version_ = version;
    restart();
}

void Document::restart() {
    if (run_) {
        run_->cancelled = true;
    } else {
        started_ = std::chrono::steady_clock::now();
    }
    check_at_end_ = false;
    run_ = std::make_shared<Run>();
    run_->path = path_;
    run_->text = version_ ? std::optional(text_) : std::nullopt;
    // Runs are cancelled under the lock, so one that passes this test is still the newest.
    run_->deliver = [this](const Run& run, std::shared_ptr<const Stage> stage) {
        const std::lock_guard lock(host_.lock);
        if (!run.cancelled) {
            accept(std::move(stage));
        }
    };
    thread_.start(run_);
}

void Document::refresh() {
    if (run_) {
        check_at_end_ = true;
    } else if (stage_ && is_outdated(*stage_)) {
        restart();
    }
}

void Document::when_current(Listener listener) {
    refresh();
    if (run_) {
        waiting_.push_back(std::move(listener));
    } else {
        listener(*this);
    }
}

void Document::stop() {
    if (run_) {
        run_->cancelled = true;
    }
    waiting_.clear();
}

void Document::accept(std::shared_ptr<const Stage> stage) {
    const Result& result = stage->result;
    if (result.complete && check_at_end_ && is_outdated(*stage)) {
        restart();
        return;
    }
    if (!result.models.empty()) {
        last_fitted_ = result;
    }
    if (!result.data_files.empty() || !result.data_folders.empty() || result.data) {
        dependencies_ = {.folders = result.data_folders};
        for (const DataPath& file : result.data_files) {
            dependencies_.files.push_back(file.path);
        }
    }
    if (result.complete) {
        run_.reset();
    }
    stage_ = std::move(stage);

    host_.on_stage(*this);
    if (!run_) {
        for (const Listener& listener : std::exchange(waiting_, {})) {
            listener(*this);
        }
    }
}

bool Document::is_outdated(const Stage& stage) const {
    return std::any_of(stage.stamps.begin(), stage.stamps.end(), [this](const auto& file) {
        return host_.files.stamp(file.first) != file.second;
    });
}

} // namespace rpat::server
