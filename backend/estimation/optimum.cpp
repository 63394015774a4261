#include "estimation/optimum.h"

#include "estimation/constrained_search.h"
#include "estimation/search.h"
#include "models/solution.h"

namespace rpat::estimation {
namespace {

/// One fit's search: over a sketch of the data where there is one, and then over the data itself.
class Fitter {
public:
    Fitter(const ModelInfo& model, const Observations& observed, const Constraints& constraints,
           const FitOptions& options)
        : model_(&model), options_(&options), constraints_(&constraints), frame_(observed.frame),
          space_(constraints.coordinates),
          exact_(model, observed, observed.sample, options.cancellation),
          approximate_(model, observed, observed.sketch ? *observed.sketch : observed.sample,
                       options.cancellation) {}

    [[nodiscard]] std::optional<Optimum> run() const {
        const ObjectiveFunction function = approximate_.over(space_);
        std::vector<Iterate> scanned;
        std::vector<Iterate> maxima;
        for (const Position& origin : scan_origins()) {
            const std::vector<Iterate> slices = scan(function, space_, origin);
            const std::vector<Iterate> local = local_maxima(function, space_, slices);
            scanned.insert(scanned.end(), slices.begin(), slices.end());
            maxima.insert(maxima.end(), local.begin(), local.end());
        }
        if (maxima.empty()) {
            return std::nullopt;
        }
        for (const models::Point& start : given_starts(maxima.front())) {
            maxima.push_back(local_maximum_from(function, space_.box(), space_.position_of(start)));
        }
        const Iterate best = best_of(function, space_, maxima);
        const Optimum found = refined(best, maxima);
        if (!constraints_->has_nonlinear() ||
            meets_nonlinear(*model_, *constraints_, found.solution)) {
            return found;
        }
        scanned.insert(scanned.end(), maxima.begin(), maxima.end());
        const auto solution = search_parameters(
            *model_, sketch_is_accurate(best, found.objective) ? approximate_ : exact_,
            *constraints_, frame_, scanned);
        if (!solution) {
            return std::nullopt;
        }
        return Optimum{*solution, exact_.value_at(solution->point, solution->log_scale)};
    }

private:
    /// The likelihood has one maximum on each slice of a scan, but the squared error may have more.
    [[nodiscard]] std::vector<Position> scan_origins() const {
        std::vector<Position> origins{space_.start()};
        if (options_->method == Method::LeastSquares && space_.size() > 1) {
            for (const double shift : {-5.0, 5.0}) {
                origins.push_back(space_.start());
                origins.back()[1] += shift;
            }
        }
        return origins;
    }

    /// The warm start, and the user's `start` with its gaps filled from a `maximum`.
    [[nodiscard]] std::vector<models::Point> given_starts(const Iterate& maximum) const {
        std::vector<models::Point> starts;
        const Fit* earlier = options_->warm_start;
        if (earlier != nullptr && earlier->model == model_ && earlier->solution) {
            starts.push_back(earlier->solution->point);
        }
        if (!options_->parameters.start.empty()) {
            const models::Point point = space_.point_at(maximum.position);
            auto values = models::parameters_of(
                *model_, {frame_, point, approximate_.profiled(point).log_scale});
            for (const auto& [name, value] : options_->parameters.start) {
                if (const auto index = find_parameter(*model_, name)) {
                    values[*index] = value;
                }
            }
            starts.push_back(model_->form->locate(values, frame_));
        }
        return starts;
    }

    static bool sketch_is_accurate(const Iterate& on_sketch, double exact_objective) {
        return std::abs(on_sketch.objective.value - exact_objective) < tie;
    }

    [[nodiscard]] Optimum at(const Position& position) const {
        const models::Point point = space_.point_at(position);
        const auto [objective, log_scale] = exact_.profiled(point);
        return {{frame_, point, log_scale}, objective};
    }

    /// A crude sketch may also have ranked the maxima wrongly, so close candidates are refined too.
    [[nodiscard]] Optimum refined(const Iterate& best, std::vector<Iterate> maxima) const {
        Optimum found = at(best.position);
        if (sketch_is_accurate(best, found.objective)) {
            return found;
        }
        const double margin = 1 + std::abs(best.objective.value - found.objective);
        std::erase_if(maxima, [&](const Iterate& maximum) {
            return maximum.objective.value < best.objective.value - margin ||
                   std::abs(maximum.position[0] - best.position[0]) < 0.01;
        });
        maxima.insert(maxima.begin(), best);
        for (const Iterate& maximum : maxima) {
            const Iterate exact =
                maximise(exact_.over(space_), space_.box(), maximum.position, tie / 100);
            if (exact.objective.value > found.objective + tie) {
                found = at(exact.position);
            }
        }
        return found;
    }

    const ModelInfo* model_;
    const FitOptions* options_;
    const Constraints* constraints_;
    models::Frame frame_;
    Space space_;
    Objective exact_;
    Objective approximate_;
};

} // namespace

std::optional<Optimum> find_optimum(const ModelInfo& model, const Observations& observed,
                                    const Constraints& constraints, const FitOptions& options) {
    return Fitter(model, observed, constraints, options).run();
}

} // namespace rpat::estimation
