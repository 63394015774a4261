#pragma once

#include <atomic>
#include <exception>

namespace rpat {

/// Thrown out of long work whose result is no longer wanted.
struct Cancelled : std::exception {};

/// Watches a flag that outlives it. The default one never cancels.
class Cancellation {
public:
    Cancellation() = default;
    explicit Cancellation(const std::atomic<bool>& flag) : flag_(&flag) {}

    [[nodiscard]] bool is_requested() const {
        return flag_ != nullptr && flag_->load(std::memory_order_relaxed);
    }

    void check() const {
        if (is_requested()) {
            throw Cancelled{};
        }
    }

private:
    const std::atomic<bool>* flag_ = nullptr;
};

} // namespace rpat
