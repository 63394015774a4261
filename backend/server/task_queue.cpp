#include "server/task_queue.h"

namespace rpat::server {

void TaskQueue::post(Task task) {
    tasks_.push_back(std::move(task));
}

bool TaskQueue::has_work() {
    std::erase_if(tasks_, [](const Task& task) { return task.cancellation.is_requested(); });
    return !tasks_.empty();
}

bool TaskQueue::is_next_cancelled() const {
    return !tasks_.empty() && tasks_.front().cancellation.is_requested();
}

void TaskQueue::run_next() {
    take_next().run();
}

void TaskQueue::fail_next(const std::string& cause) {
    take_next().fail(cause);
}

Task TaskQueue::take_next() {
    Task task = std::move(tasks_.front());
    tasks_.pop_front();
    return task;
}

} // namespace rpat::server
