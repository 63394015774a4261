// The words that results use for a fit's enumerations. They are part of the public interface.
#pragma once

#include "estimation/fit.h"

namespace rpat {

std::string_view status_word(FitStatus status);
std::string_view method_word(Method method);

} // namespace rpat
