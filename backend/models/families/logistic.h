#pragma once

#include "models/families/axes.h"

namespace rpat::models {

/// e^(rate u) / (1 - passed + passed e^(rate u))^2, where `passed` is the share of the
/// distribution below u = 0.
template <class T>
struct Logistic {
    T rate;
    T passed;

    static std::vector<Coordinate> coordinates() {
        return {rate_coordinate(geometric_grid(0.2, 300, 2.5), "scale"), share_coordinate()};
    }

    static Point locate(double location, double scale) {
        return {1 / scale, 1 / (1 + exp(location / scale))};
    }

    [[nodiscard]] T log_density(double u) const {
        return rate * u - log_blend(passed, u) * 2.0;
    }

    [[nodiscard]] T log_mass(double from, double to, double width) const {
        return log_decay_integral(rate, width) - log_blend(passed, from) -
               log_blend(1.0 - passed, -to);
    }

    [[nodiscard]] T location() const {
        return log((1.0 - passed) / passed) / rate;
    }

    [[nodiscard]] T scale() const {
        return 1.0 / rate;
    }

    [[nodiscard]] std::optional<double> limiting_slope() const {
        if (rate == 0 || passed == 0 || passed == 1) {
            return rate * (1 - 2 * passed);
        }
        return std::nullopt;
    }

private:
    /// log(1 - share + share e^(rate u))
    [[nodiscard]] T log_blend(const T& share, double u) const {
        if (u == -infinity || (value_of(share) == 0 && value_of(rate) * u > 300)) {
            return log(1.0 - share);
        }
        if (value_of(share) == 1 && value_of(rate) * u < -300) {
            return rate * u;
        }
        if (u > 0) {
            return rate * u + log(share + (1.0 - share) * exp(rate * -u));
        }
        return log(1.0 - share + share * exp(rate * u));
    }
};

} // namespace rpat::models
