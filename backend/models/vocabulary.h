// The parameters, coordinates and limits that several models have in common.
#pragma once

#include "models/form.h"
#include "models/model_info.h"

namespace rpat::models {

ParameterInfo fault_total_parameter();
/// N, of the hazard-rate models.
ParameterInfo fault_count_parameter();
/// A positive parameter that the failure rate is proportional to.
ParameterInfo factor_parameter(const char* name, const char* meaning);
ParameterInfo positive_parameter(const char* name, const char* meaning);
ParameterInfo duration_parameter(const char* name, const char* meaning);
ParameterInfo weight_parameter(const char* name, const char* meaning, bool proportional);

/// a, location and scale, of a distribution of the time and of its logarithm.
std::vector<ParameterInfo> truncated_parameters();
std::vector<ParameterInfo> logarithmic_parameters();

/// From a bound at 0 upwards.
Coordinate rate_coordinate(std::vector<double> grid, std::string_view parameter = {});
/// A rate that acts through log(1 + rate t), and so may be enormous.
Coordinate slowing_coordinate(std::string_view parameter);
/// Above 0, with no bound.
Coordinate power_coordinate(std::string_view parameter);
/// From a bound at 0 to a bound at 1.
Coordinate share_coordinate();

/// `first`, then each value `factor` times the last, ending with `last`.
std::vector<double> geometric_grid(double first, double last, double factor);
/// The same after a 0.
std::vector<double> grid_from_zero(double first, double last, double factor);

namespace boundary_cases {

inline constexpr BoundaryCase constant{
    "constant", "Failures are not slowing down in the way this model needs, so its best fit is a "
                "steady failure rate and the number of remaining faults cannot be estimated."};

inline constexpr BoundaryCase exponential{
    "exponential", "The failure rate falls from the very start, so the best fit is the simpler "
                   "exponential model, which lacks this model's other parameters."};

inline constexpr BoundaryCase power_law{
    "power-law", "Failures show no sign of running out, so the best fit is the power-law model "
                 "and the number of remaining faults cannot be estimated."};

inline constexpr BoundaryCase accelerating{
    "", "Failures are not slowing down, so the best fit is a failure rate that grows exponentially "
        "and the number of remaining faults cannot be estimated."};

} // namespace boundary_cases
} // namespace rpat::models
