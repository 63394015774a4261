#pragma once

#include "estimation/fit.h"

namespace rpat {

/// In plain words, why the status is not Converged. Empty if it is.
std::string reason_text(const Fit& fit);

} // namespace rpat
