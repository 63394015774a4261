#pragma once

#include "server/task_queue.h"

#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

namespace rpat::server {

/// Runs tasks in order on a thread of its own. Destroying it waits for those still queued.
class TaskThread {
public:
    TaskThread() : TaskThread(nullptr) {}
    /// Given a queue, it starts no thread and leaves its tasks there.
    explicit TaskThread(TaskQueue* queue);
    TaskThread(const TaskThread&) = delete;
    TaskThread& operator=(const TaskThread&) = delete;
    ~TaskThread();

    [[nodiscard]] bool has_thread() const {
        return queue_ == nullptr;
    }

    void post(Task task);

    /// Destroys `object` here, for one whose destructor must wait for a thread.
    template <typename T>
    void dispose(std::unique_ptr<T> object) {
        if (has_thread()) {
            // libc++ copies a small function that is moved, so the last copy may be the caller's.
            const auto owner = std::make_shared<std::unique_ptr<T>>(std::move(object));
            post({[owner] { owner->reset(); }});
        }
    }

private:
    /// Empty once stopped and drained.
    std::function<void()> next_task();

    TaskQueue* queue_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<std::function<void()>> tasks_;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace rpat::server
