#pragma once

#include <memory>
#include <optional>
#include <utility>

namespace rpat {

/// The last value of a stage, kept for as long as its inputs stay equal. A key names an earlier
/// stage by holding its shared pointer, which also stops that address from being reused.
template <typename Key, typename Value>
class Memo {
public:
    [[nodiscard]] bool holds(const Key& key) const {
        return key_ == key;
    }

    /// If `compute` throws, the memo is left as it was.
    template <typename Compute>
    std::shared_ptr<const Value> get(const Key& key, const Compute& compute) {
        if (!holds(key)) {
            value_ = std::make_shared<const Value>(compute());
            key_ = key;
        }
        return value_;
    }

    void clear() {
        key_.reset();
        value_.reset();
    }

private:
    std::optional<Key> key_;
    std::shared_ptr<const Value> value_;
};

} // namespace rpat
