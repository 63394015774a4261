#pragma once

#include "models/math/jet.h"

namespace rpat::models {

/// A weighted sum of logarithms. Terms of weight 1 are multiplied instead, so that hundreds of
/// them share one call of `log`. `T` is double or a Jet.
template <class T>
class LogSum {
public:
    [[gnu::always_inline]] void add(const T& x, double weight) {
        const double value = value_of(x);
        double log_value = 0;
        if (weight != 1 || !is_moderate(value)) {
            log_value = weight * log(value);
        } else if (product_ *= value; !is_moderate(product_)) {
            log_value = log(product_);
            product_ = 1;
        }
        const double inverse = 1 / value;
        sum_ = sum_ + chain({log_value, weight * inverse, -weight * inverse * inverse}, x);
    }

    [[nodiscard]] T total() const {
        return sum_ + log(product_);
    }

private:
    /// The product of two such numbers neither overflows nor underflows.
    static bool is_moderate(double value) {
        return value > 1e-100 && value < 1e100;
    }

    T sum_ = 0.0;
    double product_ = 1;
};

} // namespace rpat::models
