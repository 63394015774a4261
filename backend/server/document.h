#pragma once

#include "server/analysis_thread.h"

#include <chrono>

namespace rpat::server {

/// The paths of an analysis's data files, and of the folders in which a pattern looks for them.
struct Dependencies {
    std::vector<std::string> files;
    std::vector<std::string> folders;

    bool operator==(const Dependencies&) const = default;
};

/// A .rpat file whose analysis is kept current: one open in the editor, or one followed on disk.
/// Every call needs the session's lock, and the destructor must run without it.
class Document {
public:
    using Listener = std::function<void(const Document&)>;

    struct Host {
        std::mutex& lock;
        const FileSource& files;
        /// Null unless the session has no threads.
        TaskQueue* queue;
        /// Called with the lock held, and never for a stage that an edit has overtaken.
        Listener on_stage;
    };

    Document(std::string uri, std::string path, Host host);

    [[nodiscard]] const std::string& uri() const {
        return uri_;
    }

    [[nodiscard]] const std::string& path() const {
        return path_;
    }

    /// The editor's version of the text. Empty for a file followed on disk.
    [[nodiscard]] std::optional<std::int64_t> version() const {
        return version_;
    }

    [[nodiscard]] const std::string& text() const {
        return text_;
    }

    /// The newest stage, which may be of an older text. Null before the first.
    [[nodiscard]] const Stage* stage() const {
        return stage_.get();
    }

    /// The newest result that has fits. Empty before the first.
    [[nodiscard]] const Result& last_fitted() const {
        return last_fitted_;
    }

    /// Those of the last text that could be parsed.
    [[nodiscard]] const Dependencies& dependencies() const {
        return dependencies_;
    }

    /// Zero once the analysis is complete.
    [[nodiscard]] std::chrono::steady_clock::duration running_time() const;

    void set_text(std::string text, std::int64_t version);

    /// Starts the analysis anew, in place of any that is running.
    void restart();

    /// Starts it anew if a file that it read has changed. A running one is checked as it ends.
    void refresh();

    /// Calls `listener` now or later, with the complete analysis of the newest text and files.
    void when_current(Listener listener);

    /// After this, nothing more is delivered.
    void stop();

private:
    void accept(std::shared_ptr<const Stage> stage);
    [[nodiscard]] bool is_outdated(const Stage& stage) const;

    std::string uri_;
    std::string path_;
    Host host_;
    std::optional<std::int64_t> version_;
    std::string text_;

    /// Null once complete.
    std::shared_ptr<Run> run_;
    std::chrono::steady_clock::time_point started_;
    bool check_at_end_ = false;
    std::vector<Listener> waiting_;

    std::shared_ptr<const Stage> stage_;
    Result last_fitted_;
    Dependencies dependencies_;
    AnalysisThread thread_;
};

} // namespace rpat::server
