#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace rpat::server {

/// Runs tasks in order on a thread of its own. Destroying it waits for those still queued.
class TaskThread {
public:
    TaskThread();
    TaskThread(const TaskThread&) = delete;
    TaskThread& operator=(const TaskThread&) = delete;
    ~TaskThread();

    /// The task must not throw. It is destroyed on this thread too.
    void post(std::function<void()> task);

    /// Destroys `object` here, for one whose destructor must wait for something.
    template <typename T>
    void dispose(std::unique_ptr<T> object) {
        post([shared = std::shared_ptr<T>(std::move(object))]() mutable { shared.reset(); });
    }

private:
    /// Empty once stopped and drained.
    std::function<void()> next_task();

    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<std::function<void()>> tasks_;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace rpat::server
