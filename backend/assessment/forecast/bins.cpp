#include "assessment/forecast/bins.h"

#include <algorithm>

namespace rpat::forecasting {
namespace {

/// Keeps a failure that lies on an edge, or an edge midway between two period ends, on the same
/// side whatever the unit of time does to the rounding.
constexpr double edge_nudge = 1 + 1e-12;

Bins bins_between(const History& data, std::vector<double> edges) {
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());

    Bins bins{.edges = std::move(edges)};
    double before = 0;
    for (std::size_t edge = 1; edge < bins.edges.size(); ++edge) {
        const double total = failures_by(data, bins.edges[edge]);
        bins.counts.push_back(total - before);
        before = total;
    }
    return bins;
}

} // namespace

double nearest_cut(const History& data, double time) {
    time = std::min(time * edge_nudge, data.end);
    if (!data.counts) {
        return time;
    }
    const std::vector<double>& ends = data.counts->period_ends;
    const auto after = std::lower_bound(ends.begin(), ends.end(), time);
    const double before = after == ends.begin() ? 0 : *(after - 1);
    return after == ends.end() || time - before < *after - time ? before : *after;
}

Bins even_bins(const History& data, int count) {
    std::vector<double> edges{0, data.end};
    for (int edge = 1; edge < count; ++edge) {
        edges.push_back(nearest_cut(data, data.end * edge / count));
    }
    return bins_between(data, std::move(edges));
}

Bins evidence_bins(const History& data) {
    constexpr int even_count = 20;
    constexpr int most_halvings = 10;
    const double crowded = std::max(5.0, 0.25 * failures_by(data, data.end));

    Bins bins = even_bins(data, even_count);
    for (int round = 0; round < most_halvings; ++round) {
        std::vector<double> edges = bins.edges;
        for (std::size_t bin = 0; bin < bins.counts.size(); ++bin) {
            if (bins.counts[bin] > crowded) {
                edges.push_back(nearest_cut(data, bins.middle(bin)));
            }
        }
        if (edges.size() == bins.edges.size()) {
            break;
        }
        bins = bins_between(data, std::move(edges));
    }
    return bins;
}

} // namespace rpat::forecasting
