#include "assessment/forecast/even_draws.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/special_functions/prime.hpp>

#include <cmath>

namespace rpat::forecasting {

double EvenDraws::uniform() {
    const double multiple = point_ * std::sqrt(boost::math::prime(coordinate_++));
    return multiple - std::floor(multiple);
}

double EvenDraws::normal() {
    return normal_score(uniform());
}

double normal_score(double probability) {
    namespace policies = boost::math::policies;
    using InDoubles = policies::policy<policies::promote_double<false>>;
    return quantile(boost::math::normal_distribution<double, InDoubles>(), probability);
}

} // namespace rpat::forecasting
