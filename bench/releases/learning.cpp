// releases_learning FILE.rpat...
// Learns the constants of assessment/releases/learnt.h from the files that set no current release.
// Prints them as a line of JSON, and then a line for each other file: its forecast under constants
// that were learnt without its data file.
#include "../helpers/trials.h"
#include "assessment/releases/release_analysis.h"
#include "core/parallel.h"
#include "spec/spec.h"

#include <fmt/format.h>
#include <nlopt.h>

#include <algorithm>
#include <map>

namespace {

using namespace rpat::releases;

/// One release on one day, and the reports that followed by each window's end that was seen.
struct Example {
    std::string project;
    Situation situation;
    std::vector<double> counts;
    double weight = 0;
};

void add_example(std::vector<Example>& examples, const Timeline& timeline, double now,
                 const rpat::Result& project) {
    const rpat::History& tracker = tracker_of(project);
    const rpat::ReleaseCurve& curve = timeline.curves[timeline.current];
    Example example{project.data_files.front().path};
    for (const double days : window_ends) {
        if (now + days <= in_days(tracker, tracker.end)) {
            example.counts.push_back(rpat::reported_by(curve, now + days) -
                                     rpat::reported_by(curve, now));
        }
    }
    if (!example.counts.empty() && has_precedent(timeline, now)) {
        example.situation = situation_at(timeline, now);
        examples.push_back(std::move(example));
    }
}

std::vector<Example> examples_of(const rpat::Result& project) {
    // A release whose onset comes sooner may have been out before the data begins.
    constexpr double earliest_onset = 30;
    // A large project counts for more than a small one, but less than in proportion.
    constexpr double small_project = 30;

    std::vector<Example> examples;
    for (std::size_t release = 0; release < project.releases->list.size(); ++release) {
        const Timeline timeline = timeline_of(tracker_of(project), release);
        const std::optional<double> onset = rpat::onset_of(timeline.curves[release], INFINITY);
        if (onset < earliest_onset) {
            continue;
        }
        add_example(examples, timeline, std::floor(timeline.curves[release].front()), project);
        add_example(examples, timeline, std::floor(*onset), project);
        for (const double age : {7, 30, 60, 90, 135, 180, 270, 450, 730}) {
            add_example(examples, timeline, std::ceil(*onset) + age, project);
        }
    }
    for (Example& example : examples) {
        example.weight = 1 / std::sqrt(static_cast<double>(examples.size()) + small_project);
    }
    return examples;
}

/// A count's noise is about constant on the scale of its root, where it adds to the rate's spread.
double count_quantile(double mean, double median_mean, double normal) {
    const double centre = std::sqrt(median_mean + 0.2);
    const double spread =
        std::hypot(std::sqrt(mean + 0.2) - centre, normal * std::sqrt(1 + overdispersion) / 2);
    const double root = std::max(centre + std::copysign(spread, normal), 0.0);
    return std::max(root * root - 0.35, 0.0);
}

/// The quantile score of tests/calibration, with its corner rounded, summed over the windows.
double loss_of(const RateLaw& law, const Example& example) {
    constexpr std::array levels{0.05, 0.25, 0.5, 0.75, 0.95};
    constexpr std::array normals{-1.645, -0.6745, 0.0, 0.6745, 1.645};
    constexpr std::array<double, window_ends.size()> window_weights{0.5, 0.7, 1, 0.4, 0.15};
    constexpr double rounding = 0.01;

    std::array<double, levels.size()> means{};
    double loss = 0;
    for (std::size_t window = 0; window < example.counts.size(); ++window) {
        const RateDistribution rate = rate_after(law, example.situation, window_middle(window));
        for (std::size_t i = 0; i < levels.size(); ++i) {
            means.at(i) += rate.at(normals.at(i)) * (window_ends.at(window) - window_start(window));
        }
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const double point = count_quantile(means.at(i), means[2], normals.at(i));
            const double error = std::log((1 + example.counts[window]) / (1 + point));
            loss += window_weights.at(window) / levels.size() *
                    ((2 * levels.at(i) - 1) * error + std::sqrt(error * error + rounding));
        }
    }
    return loss;
}

constexpr std::size_t coefficient_count = 2 * predictor_count + 5;

/// The level and slope of each effect, and then the other coefficients.
std::vector<double*> places_in(Coefficients& all) {
    std::vector<double*> places;
    for (Coefficients::Effect& effect : all.effects) {
        places.insert(places.end(), {&effect.level, &effect.slope});
    }
    places.insert(places.end(), {&all.log_sd, &all.log_sd_per_scarcity, &all.log_sd_growth,
                                 &all.skew, &all.even_credibility});
    return places;
}

std::vector<double> values_of(Coefficients coefficients) {
    std::vector<double> values;
    for (const double* place : places_in(coefficients)) {
        values.push_back(*place);
    }
    return values;
}

Coefficients coefficients_from(const std::vector<double>& values) {
    Coefficients coefficients;
    const std::vector<double*> places = places_in(coefficients);
    for (std::size_t i = 0; i < places.size(); ++i) {
        *places[i] = values[i];
    }
    return coefficients;
}

/// The mean loss of the examples at `data`, with a ridge penalty on all but the two intercepts.
double objective(const std::vector<double>& values, std::vector<double>& gradient, void* data) {
    constexpr double ridge = 0.002;
    constexpr double nudge = 1e-6;
    const auto& examples = *static_cast<const std::vector<const Example*>*>(data);
    const Coefficients coefficients = coefficients_from(values);

    Coefficients slopes;
    double loss = 0;
    double weights = 0;
    for (const Example* example : examples) {
        const RateLaw law = rate_law(coefficients, example->situation);
        const double here = loss_of(law, *example);
        const auto slope_in = [&](LawTerm term) {
            RateLaw moved = law;
            moved.at(term) += nudge;
            return example->weight * (loss_of(moved, *example) - here) / nudge;
        };
        const double by_level = slope_in(Level);
        const double by_slope = slope_in(Slope);
        const double by_sd = slope_in(LogSd);
        for (std::size_t i = 0; i < predictor_count; ++i) {
            slopes.effects.at(i).level += by_level * example->situation.predictors.at(i);
            slopes.effects.at(i).slope += by_slope * example->situation.predictors.at(i);
        }
        slopes.log_sd += by_sd;
        slopes.log_sd_per_scarcity += by_sd * example->situation.scarcity;
        slopes.log_sd_growth += slope_in(LogSdGrowth);
        slopes.skew += slope_in(Skew);
        slopes.even_credibility += slope_in(EvenCredibility);
        loss += example->weight * here;
        weights += example->weight;
    }

    loss /= weights;
    const std::vector<double*> places = places_in(slopes);
    for (std::size_t i = 0; i < gradient.size(); ++i) {
        const double penalty = i < 2 ? 0 : ridge;
        loss += penalty * values[i] * values[i];
        gradient[i] = *places[i] / weights + 2 * penalty * values[i];
    }
    return loss;
}

/// NLopt passes no `gradient` where it needs none.
double objective_of_arrays(unsigned count, const double* values, double* gradient, void* examples) {
    std::vector<double> slopes(count);
    const double loss = objective({values, values + count}, slopes, examples);
    if (gradient != nullptr) {
        std::copy(slopes.begin(), slopes.end(), gradient);
    }
    return loss;
}

std::vector<double> bounds_on(double side) {
    // With more skew, the rate would no longer rise with a path's variate.
    constexpr double largest_skew = 0.2;
    Coefficients bounds = coefficients_from(std::vector<double>(coefficient_count, 5 * side));
    bounds.skew = largest_skew * side;
    return values_of(bounds);
}

Coefficients learn(const std::vector<Example>& all, bool under_way, const std::string& left_out) {
    std::vector<const Example*> examples;
    for (const Example& example : all) {
        if (example.situation.under_way == under_way && example.project != left_out) {
            examples.push_back(&example);
        }
    }
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> search(
        nlopt_create(NLOPT_LD_SLSQP, coefficient_count), &nlopt_destroy);
    nlopt_set_min_objective(search.get(), objective_of_arrays, &examples);
    nlopt_set_ftol_abs(search.get(), 1e-9);
    nlopt_set_lower_bounds(search.get(), bounds_on(-1).data());
    nlopt_set_upper_bounds(search.get(), bounds_on(1).data());
    std::vector<double> values(coefficient_count);
    double loss = 0;
    if (nlopt_optimize(search.get(), values.data(), &loss) < 0) {
        throw std::runtime_error("the search for the constants failed");
    }
    return coefficients_from(values);
}

Learnt learn_without(const std::vector<Example>& examples, const std::string& project) {
    return {learn(examples, false, project), learn(examples, true, project)};
}

std::string coefficients_json(const Learnt& both) {
    return fmt::format("[[{}],[{}]]", fmt::join(values_of(both.starting), ","),
                       fmt::join(values_of(both.under_way), ","));
}

std::string forecast_json(const rpat::Result& result, const Learnt& constants) {
    const rpat::Settings& settings = result.spec->settings;
    rpat::ReleasePrior prior = result.releases->current.value().prior;
    prior.learnt = constants;
    const rpat::Forecast forecast =
        make_forecast(failures_of(result), {.models = settings.model,
                                            .settings = settings.forecast,
                                            .horizons_only = true,
                                            .prior = &prior});
    return rpat::bench::ranges_json(rpat::bench::ranges_of(forecast));
}

} // namespace

int main(int argc, char** argv) {
    std::vector<Example> examples;
    std::vector<rpat::Result> cases;
    for (const std::string& path : std::vector<std::string>(argv + 1, argv + argc)) {
        rpat::Result result = rpat::bench::read_case(path);
        if (result.releases->current) {
            cases.push_back(std::move(result));
        } else {
            const std::vector<Example> more = examples_of(result);
            examples.insert(examples.end(), more.begin(), more.end());
        }
    }

    std::map<std::string, Learnt> without{{"", {}}};
    for (const rpat::Result& one : cases) {
        without.try_emplace(one.data_files.front().path);
    }
    rpat::parallel_for(without.size(), [&](std::size_t i) {
        auto& [project, constants] = *std::next(without.begin(), static_cast<std::ptrdiff_t>(i));
        constants = learn_without(examples, project);
    });

    fmt::print("{{\"examples\":{},\"learnt\":{},\"shipped\":{}}}\n", examples.size(),
               coefficients_json(without.at("")), coefficients_json(learnt));
    for (const rpat::Result& one : cases) {
        fmt::print("{}\n", forecast_json(one, without.at(one.data_files.front().path)));
    }
    return 0;
}
