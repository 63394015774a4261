#include "models/math/log_sum.h"

#include <catch2/catch.hpp>

namespace rpat::models {

TEST_CASE("a sum of logs holds where the product of its terms would not") {
    for (const double term : {1e-300, 1e-90, 0.5, 1e90, 1e300}) {
        LogSum<double> sum;
        for (int i = 0; i < 2000; ++i) {
            sum.add(term, 1);
        }
        sum.add(term, 2.5);
        CHECK(sum.total() == Approx(2002.5 * std::log(term)).epsilon(1e-12));
    }
}

} // namespace rpat::models
