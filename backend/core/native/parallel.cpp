#include "core/parallel.h"

#include "core/platform.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace rpat {
namespace {

int thread_limit() {
    constexpr long most = 64;
    long wanted = std::thread::hardware_concurrency();
    if (const auto setting = environment_variable("RPAT_THREADS")) {
        wanted = std::strtol(setting->c_str(), nullptr, 10);
    }
    return static_cast<int>(std::clamp(wanted, 1L, most));
}

std::atomic<int>& idle_cores() {
    static std::atomic<int> idle{thread_limit() - 1};
    return idle;
}

bool claim_core() {
    int idle = idle_cores().load();
    while (idle > 0) {
        if (idle_cores().compare_exchange_weak(idle, idle - 1)) {
            return true;
        }
    }
    return false;
}

/// The tasks of one call, which any number of threads draw from.
class Batch {
public:
    Batch(std::size_t count, const std::function<void(std::size_t)>& task)
        : count_(count), task_(task) {}

    [[nodiscard]] bool has_work_to_share() const {
        return next_.load() + 1 < count_;
    }

    bool run_next() {
        const std::size_t index = next_++;
        if (index >= count_) {
            return false;
        }
        try {
            task_(index);
        } catch (...) {
            const std::lock_guard lock(mutex_);
            failure_ = failure_ ? failure_ : std::current_exception();
            next_ = count_;
        }
        return true;
    }

    void rethrow_failure() const {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

private:
    std::size_t count_;
    const std::function<void(std::size_t)>& task_;
    std::atomic<std::size_t> next_{0};
    std::mutex mutex_;
    std::exception_ptr failure_;
};

/// Gives the claimed core back if the system has no thread to spare.
bool start_worker(std::vector<std::thread>& workers, Batch& batch) {
    try {
        workers.emplace_back([&batch] {
            while (batch.run_next()) {
            }
            ++idle_cores();
        });
        return true;
    } catch (const std::exception&) {
        ++idle_cores();
        return false;
    }
}

} // namespace

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task) {
    Batch batch(count, task);
    std::vector<std::thread> workers;
    do {
        // Checked before every task: an enclosing loop may have freed a core since.
        while (workers.size() + 1 < count && batch.has_work_to_share() && claim_core()) {
            if (!start_worker(workers, batch)) {
                break;
            }
        }
    } while (batch.run_next());

    if (!workers.empty()) {
        // This thread only waits now, so the workers' own loops may use its core.
        ++idle_cores();
        for (std::thread& worker : workers) {
            worker.join();
        }
        --idle_cores();
    }
    batch.rethrow_failure();
}

} // namespace rpat
