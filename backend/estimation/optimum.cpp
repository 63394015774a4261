#include "estimation/optimum.h"

#include "estimation/constrained_search.h"
#include "estimation/search.h"
#include "estimation/sketch.h"
#include "models/solution.h"

namespace rpat::estimation {
namespace {

/// One fit's search: over a sketch of the data where there is one, and then over the data itself.
class Fitter {
public:
    Fitter(const ModelInfo& model, const Observations& observed, const Constraints& constraints,
           const FitOptions& options)
        : model_(&model), options_(&options), constraints_(&constraints), frame_(observed.frame),
          space_(constraints.coordinates), sketch_(sketch_of(observed.sample, model.form->wait())),
          exact_(model, observed, observed.sample, options.cancellation),
          quick_(model, observed, sketch_ ? *sketch_ : observed.sample, options.cancellation) {}

    [[nodiscard]] std::optional<Optimum> run() const {
        const SmoothFunction function = quick_.over(space_);
        std::vector<Summit> scanned;
        std::vector<Summit> peaks;
        for (const Position& origin : scan_origins()) {
            const std::vector<Summit> slices = scan(function, space_, origin);
            const std::vector<Summit> tops = peaks_of(function, space_, slices);
            scanned.insert(scanned.end(), slices.begin(), slices.end());
            peaks.insert(peaks.end(), tops.begin(), tops.end());
        }
        if (peaks.empty()) {
            return std::nullopt;
        }
        for (const models::Point& start : given_starts(peaks.front())) {
            peaks.push_back(peak_from(function, space_.box(), space_.position_of(start)));
        }
        const Summit best = best_of(function, space_, peaks);
        const Optimum found = refined(best, peaks);
        if (!constraints_->has_indirect() ||
            meets_indirect(*model_, *constraints_, found.solution)) {
            return found;
        }
        scanned.insert(scanned.end(), peaks.begin(), peaks.end());
        const auto solution =
            search_parameters(*model_, is_faithful(best, found.height) ? quick_ : exact_,
                              *constraints_, frame_, scanned);
        if (!solution) {
            return std::nullopt;
        }
        return Optimum{*solution, exact_.height(solution->point, solution->log_scale)};
    }

private:
    /// The likelihood has one peak on each slice of a scan, but the squared error may have more.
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

    /// The warm start, and the user's `start` with its gaps filled from a `peak`.
    [[nodiscard]] std::vector<models::Point> given_starts(const Summit& peak) const {
        std::vector<models::Point> starts;
        const Fit* earlier = options_->warm_start;
        if (earlier != nullptr && earlier->model == model_ && earlier->solution) {
            starts.push_back(earlier->solution->point);
        }
        if (!options_->parameters.start.empty()) {
            const models::Point point = space_.point_at(peak.position);
            auto values =
                models::parameters_of(*model_, {frame_, point, quick_.profiled(point).log_scale});
            for (const auto& [name, value] : options_->parameters.start) {
                if (const auto index = find_parameter(*model_, name)) {
                    values[*index] = value;
                }
            }
            starts.push_back(model_->form->locate(values, frame_));
        }
        return starts;
    }

    static bool is_faithful(const Summit& on_sketch, double exact_height) {
        return std::abs(on_sketch.height.value - exact_height) < tie;
    }

    [[nodiscard]] Optimum at(const Position& position) const {
        const models::Point point = space_.point_at(position);
        const auto [height, log_scale] = exact_.profiled(point);
        return {{frame_, point, log_scale}, height};
    }

    /// A crude sketch may also have ranked the peaks wrongly, so close rivals are refined too.
    [[nodiscard]] Optimum refined(const Summit& best, std::vector<Summit> peaks) const {
        Optimum found = at(best.position);
        if (is_faithful(best, found.height)) {
            return found;
        }
        const double doubt = 1 + std::abs(best.height.value - found.height);
        std::erase_if(peaks, [&](const Summit& peak) {
            return peak.height.value < best.height.value - doubt ||
                   std::abs(peak.position[0] - best.position[0]) < 0.01;
        });
        peaks.insert(peaks.begin(), best);
        for (const Summit& peak : peaks) {
            const Summit exact = climb(exact_.over(space_), space_.box(), peak.position, tie / 100);
            if (exact.height.value > found.height + tie) {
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
    std::optional<models::Sample> sketch_;
    Objective exact_;
    Objective quick_;
};

} // namespace

std::optional<Optimum> find_optimum(const ModelInfo& model, const Observations& observed,
                                    const Constraints& constraints, const FitOptions& options) {
    return Fitter(model, observed, constraints, options).run();
}

} // namespace rpat::estimation
