#include "assessment/forecast/lattice.h"

#include <boost/math/distributions/normal.hpp>

#include <cmath>

namespace rpat::forecasting {
namespace {

std::vector<double> quantile_table(double (*quantile)(double)) {
    std::vector<double> table(path_count);
    for (std::size_t point = 0; point < path_count; ++point) {
        table[point] = quantile((static_cast<double>(point) + 0.5) / path_count);
    }
    return table;
}

} // namespace

Lattice Lattice::after_forecast(std::size_t skipped) {
    constexpr std::size_t reserved = 170;
    Lattice lattice;
    while (lattice.coordinate_ < reserved + skipped) {
        lattice.skip();
    }
    return lattice;
}

std::vector<double> Lattice::uniforms() {
    static const auto table = quantile_table([](double share) { return share; });
    return next_from(table);
}

std::vector<double> Lattice::normals() {
    static const auto table = quantile_table(normal_quantile);
    return next_from(table);
}

std::vector<double> Lattice::exponentials() {
    static const auto table = quantile_table([](double share) { return -std::log(share); });
    return next_from(table);
}

void Lattice::skip() {
    // Of all multipliers, this one leaves the first 175 coordinates about the least correlated.
    constexpr std::size_t multiplier = 152;
    stride_ = stride_ * multiplier % path_count;
    ++coordinate_;
}

std::vector<double> Lattice::next_from(const std::vector<double>& quantiles) {
    skip();
    // Without a shift, the first point would be extreme in every coordinate.
    std::size_t place = 37 * coordinate_ * coordinate_ % path_count;
    std::vector<double> draws(path_count);
    for (double& draw : draws) {
        draw = quantiles[place];
        place += stride_;
        place -= place >= path_count ? path_count : 0;
    }
    return draws;
}

double normal_quantile(double probability) {
    namespace policies = boost::math::policies;
    using InDoubles = policies::policy<policies::promote_double<false>>;
    return quantile(boost::math::normal_distribution<double, InDoubles>(), probability);
}

} // namespace rpat::forecasting
