#include "server/task_thread.h"

namespace rpat::server {

TaskThread::TaskThread(TaskQueue* queue) : queue_(queue) {
    if (has_thread()) {
        thread_ = std::thread([this] {
            while (const auto task = next_task()) {
                task();
            }
        });
    }
}

TaskThread::~TaskThread() {
    if (!has_thread()) {
        return;
    }
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void TaskThread::post(Task task) {
    if (!has_thread()) {
        queue_->post(std::move(task));
        return;
    }
    const std::lock_guard lock(mutex_);
    tasks_.push_back(std::move(task.run));
    wake_.notify_one();
}

std::function<void()> TaskThread::next_task() {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [this] { return stopping_ || !tasks_.empty(); });
    if (tasks_.empty()) {
        return {};
    }
    std::function<void()> task = std::move(tasks_.front());
    tasks_.pop_front();
    return task;
}

} // namespace rpat::server
