#pragma once

#include "core/cancellation.h"

#include <deque>
#include <functional>
#include <string>

namespace rpat::server {

struct Task {
    /// Must not throw, and keeps the flag of `cancellation` alive.
    std::function<void()> run;
    /// Once this is requested, the task need not run.
    Cancellation cancellation;
    /// Tells whoever waits for the task why it could not be run.
    std::function<void(const std::string& cause)> fail;
};

/// The work of a session without threads, which its owner runs one task at a time.
class TaskQueue {
public:
    void post(Task task);

    /// Whether a task is left once the cancelled ones are dropped.
    bool has_work();

    /// Whether the task that `has_work` last found has been cancelled since.
    [[nodiscard]] bool is_next_cancelled() const;

    /// These two need `has_work`.
    void run_next();
    void fail_next(const std::string& cause);

private:
    Task take_next();

    std::deque<Task> tasks_;
};

} // namespace rpat::server
