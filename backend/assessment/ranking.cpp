#include "assessment/ranking.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace rpat {
namespace {

int comparison_group(const Fit& fit) {
    if (fit.method == Method::LeastSquares) {
        return fit.model->family == Family::Hazard ? 0 : 1;
    }
    return fit.view == View::Counts ? 0 : 1;
}

/// Rounded, so that fits which agree to within the optimiser's precision keep the user's order.
double ranking_score(const Fit& fit) {
    const double score = fit.method == Method::LeastSquares ? std::log(fit.mse.value_or(INFINITY))
                                                            : fit.aic.value_or(INFINITY);
    return std::round(score * 1e4);
}

bool repeats_its_limit(const Fit& fit, const std::vector<const Fit*>& fits) {
    return std::any_of(fits.begin(), fits.end(), [&fit](const Fit* other) {
        return other != &fit && other->model->name == fit.limit && is_usable(*other);
    });
}

/// Several models can end at one curve that has no model of its own.
bool same_boundary(const Fit& a, const Fit& b) {
    return a.status == FitStatus::Boundary && b.status == FitStatus::Boundary &&
           a.model->family == b.model->family && a.log_likelihood && b.log_likelihood &&
           std::abs(*a.log_likelihood - *b.log_likelihood) < 1e-3;
}

} // namespace

bool comparable(const Fit& a, const Fit& b) {
    return comparison_group(a) == comparison_group(b);
}

std::vector<std::size_t> rank_fits(const std::vector<const Fit*>& fits) {
    const auto standing = [&fits](std::size_t index) {
        const Fit& fit = *fits[index];
        return std::tuple(!is_usable(fit), comparison_group(fit), ranking_score(fit), index);
    };
    std::vector<std::size_t> order(fits.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::sort(order.begin(), order.end(),
              [&standing](std::size_t a, std::size_t b) { return standing(a) < standing(b); });
    return order;
}

std::vector<bool> leading_fits(const std::vector<const Fit*>& fits, bool named) {
    constexpr std::size_t handful = 6;
    std::vector<bool> leading(fits.size(), named && fits.size() <= handful);

    std::vector<const Fit*> chosen;
    int hazard_places = 2;
    int nhpp_places = 3;
    for (const std::size_t index : rank_fits(fits)) {
        const Fit& fit = *fits[index];
        int& places = fit.model->family == Family::Hazard ? hazard_places : nhpp_places;
        const bool repeats = repeats_its_limit(fit, fits) ||
                             std::any_of(chosen.begin(), chosen.end(), [&fit](const Fit* other) {
                                 return same_boundary(fit, *other);
                             });
        if (places > 0 && is_usable(fit) && !repeats && !hazard_explodes(fit)) {
            chosen.push_back(&fit);
            leading[index] = true;
            --places;
        }
    }
    return leading;
}

std::optional<double> delta_aic(const Fit& fit, const std::vector<const Fit*>& fits) {
    if (!fit.aic) {
        return std::nullopt;
    }
    double best = *fit.aic;
    for (const Fit* other : fits) {
        if (other->aic && other->view == fit.view) {
            best = std::min(best, *other->aic);
        }
    }
    return *fit.aic - best;
}

} // namespace rpat
