#include "core/random.h"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

namespace rpat {

double Random::uniform() {
    return (static_cast<double>(engine_() >> 12U) + 0.5) * 0x1p-52;
}

double Random::normal() {
    return boost::random::normal_distribution<double>{}(engine_);
}

double Random::exponential() {
    return boost::random::exponential_distribution<double>{}(engine_);
}

double Random::gamma(double shape) {
    return boost::random::gamma_distribution<double>{shape}(engine_);
}

double Random::poisson(double mean) {
    // Past this the draw would overflow, and its spread is below a millionth of the mean.
    constexpr double largest_drawn = 1e15;
    if (mean <= 0 || mean > largest_drawn) {
        return mean > 0 ? std::round(mean) : 0;
    }
    return static_cast<double>(boost::random::poisson_distribution<long long>{mean}(engine_));
}

} // namespace rpat
