#include "estimation/constraints.h"

#include "core/text.h"
#include "models/solution.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::estimation {
namespace {

using models::Coordinate;

bool counts_faults(const ParameterInfo& parameter) {
    return parameter.kind == ParameterKind::FaultTotal && !parameter.proportional;
}

bool is_set(const ParameterInfo& parameter, const ParameterSettings& settings) {
    return settings.fixed.contains(parameter.name) || settings.bounds.contains(parameter.name);
}

Bounds range_of(const ParameterInfo& parameter, const ParameterSettings& settings,
                double failures) {
    Bounds range = parameter.domain;
    if (counts_faults(parameter)) {
        range.low = failures;
    }
    const auto narrow = [&range](double low, double high) {
        range = {std::max(range.low, low), std::min(range.high, high)};
    };
    if (const auto found = settings.bounds.find(parameter.name); found != settings.bounds.end()) {
        narrow(found->second.low, found->second.high);
    }
    if (const auto found = settings.fixed.find(parameter.name); found != settings.fixed.end()) {
        narrow(found->second, found->second);
    }
    return range;
}

/// A shape away from every bound, at which all the parameters have ordinary values.
models::Solution interior_solution(const std::vector<Coordinate>& coordinates,
                                   const models::Frame& frame) {
    models::Solution solution{.frame = frame};
    for (std::size_t i = 0; i < coordinates.size(); ++i) {
        solution.point[i] = std::min(0.5, coordinates[i].high / 2);
    }
    return solution;
}

/// Narrows the coordinate that `parameter` alone determines.
void narrow_coordinate(const ModelInfo& model, const models::Solution& interior,
                       std::size_t parameter, Bounds range, std::size_t axis,
                       Coordinate& coordinate) {
    models::Parameters<double> values = models::parameters_of(model, interior);
    const auto locate = [&](double value) {
        values[parameter] = value;
        return model.form->locate(values, interior.frame)[axis];
    };
    const auto [low, high] = std::minmax({locate(range.low), locate(range.high)});
    if (coordinate.low_end == Coordinate::End::Bound || low > coordinate.low || low == high) {
        coordinate.low = low;
        coordinate.low_end = Coordinate::End::Bound;
    }
    if (high <= coordinate.high || low >= coordinate.high) {
        coordinate.high = std::isinf(high) ? low : high;
        coordinate.high_end = Coordinate::End::Bound;
    }
    coordinate.high = std::max(coordinate.low, coordinate.high);
}

/// A weight fixed at 0 holds the search to the bound on which it vanishes, if there is one.
bool hold_to_vanishing_bound(const ModelInfo& model, const models::Solution& interior,
                             std::size_t parameter, std::vector<Coordinate>& coordinates) {
    for (std::size_t axis = 0; axis < coordinates.size(); ++axis) {
        Coordinate& coordinate = coordinates[axis];
        for (const double end : {coordinate.low, coordinate.high}) {
            models::Solution at_bound = interior;
            at_bound.point[axis] = end;
            if (coordinate.parameter.empty() &&
                models::parameters_of(model, at_bound)[parameter] == 0) {
                coordinate.low = end;
                coordinate.high = end;
                return true;
            }
        }
    }
    return false;
}

/// The published range of a parameter that has a coordinate to itself.
Bounds range_along(const ModelInfo& model, models::Solution solution, std::size_t parameter,
                   std::size_t axis, const Coordinate& coordinate) {
    solution.point[axis] = coordinate.low;
    const double at_low = models::parameters_of(model, solution)[parameter];
    solution.point[axis] = coordinate.high;
    const auto [low, high] =
        std::minmax({at_low, models::parameters_of(model, solution)[parameter]});
    return {low, high};
}

} // namespace

bool Constraints::has_nonlinear() const {
    return std::find(nonlinear.begin(), nonlinear.end(), true) != nonlinear.end();
}

std::optional<Diagnostic> settings_problem(const ModelInfo& model,
                                           const ParameterSettings& settings, double failures) {
    for (const ParameterInfo& parameter : model.parameters) {
        const Bounds range = range_of(parameter, settings, failures);
        if (range.low < range.high ||
            (range.low == range.high && is_allowed(parameter, range.low))) {
            continue;
        }
        const bool fixed = settings.fixed.contains(parameter.name);
        std::string needed = counts_faults(parameter)
                                 ? fmt::format("at least {}, the number of failures already seen",
                                               format_number(failures))
                                 : allowed_values(parameter);
        if (fixed && settings.bounds.contains(parameter.name)) {
            needed += ", and within its bounds";
        }
        const char* table = fixed ? "fixed" : "bounds";
        return error_at(fmt::format("model.{}.{}.{}", model.name, table, parameter.name),
                        "parameter-out-of-range",
                        fmt::format("In {}, {} must be {}, which `{}` rules out.", model.name,
                                    parameter.name, needed, table));
    }
    return std::nullopt;
}

Constraints constraints_of(const ModelInfo& model, const ParameterSettings& settings,
                           const models::Frame& frame) {
    Constraints constraints{.coordinates = model.form->coordinates(frame)};
    std::vector<Coordinate>& coordinates = constraints.coordinates;
    const models::Solution interior = interior_solution(coordinates, frame);
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const ParameterInfo& parameter = model.parameters[i];
        Bounds& range = constraints.ranges[i];
        range = range_of(parameter, settings, frame.failures);

        const auto own =
            std::find_if(coordinates.begin(), coordinates.end(),
                         [&](const Coordinate& c) { return c.parameter == parameter.name; });
        const auto axis = static_cast<std::size_t>(own - coordinates.begin());
        if (!is_set(parameter, settings)) {
            // The model may search less than the whole domain unless told otherwise.
            if (own != coordinates.end() && parameter.kind == ParameterKind::Bounded) {
                range = range_along(model, interior, i, axis, *own);
            }
        } else if (own != coordinates.end()) {
            narrow_coordinate(model, interior, i, range, axis, *own);
        } else {
            const bool vanishes = parameter.kind == ParameterKind::Weight && range.high == 0;
            constraints.nonlinear[i] =
                !vanishes || !hold_to_vanishing_bound(model, interior, i, coordinates);
        }
    }
    return constraints;
}

bool meets_nonlinear(const ModelInfo& model, const Constraints& constraints,
                     const models::Solution& solution) {
    constexpr double tolerance = 1e-5;
    const models::Parameters<double> values = models::parameters_of(model, solution);
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Link link(model.parameters[i], solution.frame);
        const auto [low, high] = constraints.ranges[i];
        const double linked = link.of(values[i]);
        if (constraints.nonlinear[i] &&
            !(linked >= link.of(low) - tolerance && linked <= link.of(high) + tolerance)) {
            return false;
        }
    }
    return true;
}

} // namespace rpat::estimation
