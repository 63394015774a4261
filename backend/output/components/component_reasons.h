// Why the stochastic model or the network is missing, or not to be relied on, in plain words.
#pragma once

#include "assessment/tamura_yamada/portability.h"
#include "assessment/tamura_yamada/stochastic_assessment.h"

namespace rpat {

/// Why there is no fit. Empty if there is one.
std::string reason_text(const StochasticAssessment& stochastic, const History& data);

/// One sentence each.
std::vector<std::string> doubt_sentences(const StochasticAssessment& stochastic,
                                         const History& data);
std::vector<std::string> doubt_sentences(const Portability& port, const History& data);

} // namespace rpat
