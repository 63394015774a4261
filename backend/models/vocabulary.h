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
ParameterInfo weight_parameter(const char* name, const char* meaning, bool proportional,
                               ParameterRole role = ParameterRole::None);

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

inline constexpr BoundaryCase constant{BoundaryKind::SteadyRate, "constant"};
inline constexpr BoundaryCase exponential{BoundaryKind::FallsFromStart, "exponential"};
inline constexpr BoundaryCase power_law{BoundaryKind::PowerOfTime, "power-law"};
inline constexpr BoundaryCase accelerating{BoundaryKind::ExponentialRise};

} // namespace boundary_cases
} // namespace rpat::models
