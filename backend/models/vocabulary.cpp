#include "models/vocabulary.h"

#include "models/math/special.h"

namespace rpat::models {

ParameterInfo fault_total_parameter() {
    return {"a",
            "Faults expected in all, found or not",
            {0, infinity},
            ParameterKind::FaultTotal,
            true};
}

ParameterInfo fault_count_parameter() {
    return {"N",
            "Faults at the start: at least the number of failures seen",
            {1, infinity},
            ParameterKind::FaultTotal};
}

ParameterInfo factor_parameter(const char* name, const char* meaning) {
    return {name, meaning, {0, infinity}, ParameterKind::Positive, true};
}

ParameterInfo positive_parameter(const char* name, const char* meaning) {
    return {name, meaning, {0, infinity}, ParameterKind::Positive};
}

ParameterInfo duration_parameter(const char* name, const char* meaning) {
    return {name, meaning, {0, infinity}, ParameterKind::Duration};
}

ParameterInfo weight_parameter(const char* name, const char* meaning, bool proportional,
                               ParameterRole role) {
    return {name, meaning, {0, infinity}, ParameterKind::Weight, proportional, role};
}

std::vector<ParameterInfo> truncated_parameters() {
    return {fault_total_parameter(),
            {"location",
             "When the failure rate peaks: negative if that was before the start",
             {-infinity, infinity},
             ParameterKind::Location},
            duration_parameter("scale", "How long the peak of the failure rate lasts")};
}

std::vector<ParameterInfo> logarithmic_parameters() {
    return {fault_total_parameter(),
            {"location",
             "The natural logarithm of the typical time to find a fault",
             {-infinity, infinity},
             ParameterKind::LogLocation},
            positive_parameter("scale", "How widely that logarithm varies between faults")};
}

Coordinate rate_coordinate(std::vector<double> grid, std::string_view parameter) {
    return {.high = 1e12, .linear_width = 0.25, .grid = std::move(grid), .parameter = parameter};
}

Coordinate slowing_coordinate(std::string_view parameter) {
    Coordinate slowing = rate_coordinate(grid_from_zero(0.25, 1e6, 4), parameter);
    slowing.high = 1e60;
    return slowing;
}

Coordinate power_coordinate(std::string_view parameter) {
    return {.low = 1e-6,
            .high = 1e6,
            .low_end = Coordinate::End::Cutoff,
            .linear_width = 1e-3,
            .grid = {1},
            .parameter = parameter};
}

Coordinate share_coordinate() {
    return {.high = 1, .high_end = Coordinate::End::Bound, .grid = {0.5}};
}

std::vector<double> geometric_grid(double first, double last, double factor) {
    std::vector<double> grid;
    double grid_point = first;
    while (grid_point * sqrt(factor) < last) {
        grid.push_back(grid_point);
        grid_point *= factor;
    }
    grid.push_back(last);
    return grid;
}

std::vector<double> grid_from_zero(double first, double last, double factor) {
    std::vector<double> grid = geometric_grid(first, last, factor);
    grid.insert(grid.begin(), 0);
    return grid;
}

} // namespace rpat::models
