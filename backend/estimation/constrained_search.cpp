#include "estimation/constrained_search.h"

#include "estimation/search.h"
#include "models/solution.h"

#include <nlopt.h>

#include <algorithm>

namespace rpat::estimation {
namespace {

/// The free parameters, each through its link.
struct Trial {
    std::vector<double> linked;
    double objective = -HUGE_VAL;
};

class ParameterSearch {
public:
    ParameterSearch(const ModelInfo& model, const Objective& objective,
                    const Constraints& constraints, const models::Frame& frame)
        : model_(&model), objective_(&objective), constraints_(&constraints), frame_(frame),
          space_(constraints.coordinates) {
        const auto proportional = [](const ParameterInfo& p) { return p.proportional; };
        profiled_ =
            std::count_if(model.parameters.begin(), model.parameters.end(), proportional) == 1 &&
            !constraints.nonlinear[0];
        for (std::size_t i = profiled_ ? 1 : 0; i < model.parameters.size(); ++i) {
            if (!constraints.is_fixed(i)) {
                add_variable(i);
            }
        }
    }

    /// The parameters at `position`, a little off any bound, and moved into range.
    [[nodiscard]] Trial trial_near(Position position) const {
        const Box& box = space_.box();
        for (std::size_t i = 0; i < space_.size(); ++i) {
            const double margin = std::min(0.02, (box.high[i] - box.low[i]) / 4);
            position[i] = std::clamp(position[i], box.low[i] + margin, box.high[i] - margin);
        }
        const models::Point point = space_.point_at(position);
        const auto values =
            models::parameters_of(*model_, {frame_, point, objective_->profiled(point).log_scale});
        Trial trial;
        for (std::size_t v = 0; v < parameters_.size(); ++v) {
            const double linked = links_[v].of(values[parameters_[v]]);
            trial.linked.push_back(std::clamp(std::isnan(linked) ? 0 : linked, low_[v], high_[v]));
        }
        trial.objective = objective_at(trial.linked.data());
        return trial;
    }

    /// The best of a long line through `trial` along each variable in turn. Moving one parameter
    /// into range may have left the others far from any value that suits it.
    [[nodiscard]] Trial swept(Trial trial) const {
        for (std::size_t v = 0; v < parameters_.size(); ++v) {
            Trial moved = trial;
            const double origin = trial.linked[v];
            for (const double shift : {-1.0, 1.0, -2.0, 2.0, -4.0, 4.0, -8.0, 8.0, -16.0, 16.0}) {
                // A long step may gain a little and end on a plateau, so it has to gain a lot.
                const double needed = trial.objective + std::abs(shift) - 1;
                moved.linked[v] = std::clamp(origin + shift, low_[v], high_[v]);
                moved.objective = objective_at(moved.linked.data());
                trial = moved.objective > needed ? moved : trial;
            }
        }
        return trial;
    }

    /// Nelder-Mead, which needs no derivatives and tolerates regions with no value.
    [[nodiscard]] Trial improved(Trial trial, double tolerance) {
        if (parameters_.empty() || trial.objective == -HUGE_VAL) {
            return trial;
        }
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimiser(
            nlopt_create(NLOPT_LN_NELDERMEAD, static_cast<unsigned>(parameters_.size())),
            &nlopt_destroy);
        nlopt_set_max_objective(optimiser.get(), &ParameterSearch::evaluate, this);
        nlopt_set_lower_bounds(optimiser.get(), low_.data());
        nlopt_set_upper_bounds(optimiser.get(), high_.data());
        nlopt_set_initial_step1(optimiser.get(), 0.3);
        nlopt_set_ftol_abs(optimiser.get(), tolerance);
        nlopt_set_maxeval(optimiser.get(), 1500);
        // Whatever made it stop, it leaves the best point it saw, which is judged afresh.
        Trial found = trial;
        nlopt_optimize(optimiser.get(), found.linked.data(), &found.objective);
        found.objective = objective_at(found.linked.data());
        return found.objective > trial.objective ? found : trial;
    }

    /// The parameters can only approach a bound, so this steps onto any that is as good.
    [[nodiscard]] models::Solution finish(const Trial& trial) const {
        models::Solution solution = solution_at(trial.linked.data());
        if (profiled_) {
            solution.log_scale = objective_->profiled(solution.point).log_scale;
        }
        for (const auto& [axis, bound] : space_.bounds()) {
            Position position = space_.position_of(solution.point);
            const bool near = std::abs(position[axis] - bound) < 0.01;
            position[axis] = bound;
            models::Solution moved = solution;
            moved.point[axis] = space_.point_at(position)[axis];
            if (near && meets_nonlinear(*model_, *constraints_, moved) &&
                objective_->value_at(moved.point, moved.log_scale) > trial.objective - tie) {
                solution = moved;
            }
        }
        return solution;
    }

private:
    void add_variable(std::size_t parameter) {
        constexpr double limit = 300;
        const Link link(model_->parameters[parameter], frame_);
        parameters_.push_back(parameter);
        links_.push_back(link);
        low_.push_back(std::max(link.of(constraints_->ranges[parameter].low), -limit));
        high_.push_back(
            std::max(low_.back(), std::min(link.of(constraints_->ranges[parameter].high), limit)));
    }

    [[nodiscard]] models::Solution solution_at(const double* linked) const {
        models::Parameters<double> values{};
        for (std::size_t i = 0; i < model_->parameters.size(); ++i) {
            values[i] = profiled_ && i == 0 ? 1 : constraints_->ranges[i].low;
        }
        for (std::size_t v = 0; v < parameters_.size(); ++v) {
            const auto [low, high] = constraints_->ranges[parameters_[v]];
            values[parameters_[v]] = std::clamp(links_[v].inverse(linked[v]), low, high);
        }
        return models::solution_of(*model_, values, frame_);
    }

    [[nodiscard]] double objective_at(const double* linked) const {
        const models::Solution solution = solution_at(linked);
        if (space_.is_cut_off(space_.position_of(solution.point))) {
            return -HUGE_VAL;
        }
        const double value = profiled_ ? objective_->profiled(solution.point).objective
                                       : objective_->value_at(solution.point, solution.log_scale);
        return std::isfinite(value) ? value : -HUGE_VAL;
    }

    /// No exception may cross NLopt's C frames. The next call of `objective_at` throws it again.
    static double evaluate(unsigned /*size*/, const double* linked, double* /*gradient*/,
                           void* self) {
        try {
            return std::max(static_cast<const ParameterSearch*>(self)->objective_at(linked),
                            -1e300);
        } catch (const Cancelled&) {
            return 0;
        }
    }

    const ModelInfo* model_;
    const Objective* objective_;
    const Constraints* constraints_;
    models::Frame frame_;
    Space space_;
    /// Whether the first parameter is the scale, and free to take its closed-form estimate.
    bool profiled_ = false;
    std::vector<std::size_t> parameters_;
    std::vector<Link> links_;
    std::vector<double> low_;
    std::vector<double> high_;
};

} // namespace

std::optional<models::Solution> search_parameters(const ModelInfo& model,
                                                  const Objective& objective,
                                                  const Constraints& constraints,
                                                  const models::Frame& frame,
                                                  const std::vector<Iterate>& starts) {
    ParameterSearch search(model, objective, constraints, frame);
    Trial best;
    for (const Iterate& start : starts) {
        Trial trial = search.trial_near(start.position);
        trial = search.improved(search.swept(trial), 1e-3);
        best = trial.objective > best.objective ? trial : best;
    }
    if (best.objective == -HUGE_VAL) {
        return std::nullopt;
    }

    // A simplex can collapse short of the optimum, so it is restarted until it gains nothing.
    constexpr int most_restarts = 8;
    for (int restart = 0; restart < most_restarts; ++restart) {
        const double before = best.objective;
        best = search.improved(search.swept(best), 1e-11);
        if (best.objective < before + 1e-8) {
            break;
        }
    }
    return search.finish(best);
}

} // namespace rpat::estimation
