#pragma once

#include "assessment/components/component_analysis.h"
#include "output/chart.h"

namespace rpat {

Chart component_weights_chart(const ComponentBreakdown& breakdown);
Chart component_faults_chart(const ComponentBreakdown& breakdown, const History& data);

/// Expected faults, variance, detection rate, MTBF, transition probability and predicted relative
/// error. `stochastic` must hold a fit.
std::vector<Chart> stochastic_charts(const StochasticAssessment& stochastic, const History& data,
                                     double level);

Chart port_pace_chart(const Portability& port, const History& data);
Chart kernel_probability_chart(const Portability& port, const History& data);

} // namespace rpat
