#pragma once

#include "core/history.h"

#include <vector>

namespace rpat::forecasting {

/// A history as counts between `edges`, which run from 0 to the data's end.
struct Bins {
    std::vector<double> edges;
    std::vector<double> counts;

    [[nodiscard]] double width(std::size_t bin) const {
        return edges[bin + 1] - edges[bin];
    }

    [[nodiscard]] double middle(std::size_t bin) const {
        return edges[bin] + width(bin) / 2;
    }
};

/// The nearest time at which the data can be cut: a period's end, or `time` itself.
double nearest_cut(const History& data, double time);

/// Up to `count` bins of about equal width, each of whole periods.
Bins even_bins(const History& data, int count);

/// Even bins, with those that hold much of the data halved, so that a steep fall is still seen.
Bins evidence_bins(const History& data);

} // namespace rpat::forecasting
