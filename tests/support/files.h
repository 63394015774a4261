#pragma once

#include "core/history.h"

#include <string>

namespace rpat::testing {

/// A file's bytes. Tests run in the project's root.
std::string file_text(const std::string& path);

inline constexpr const char* reference_variable = "RPAT_REFERENCE_DATA";

/// The folder that the variable names. Tag the test [reference], so that it is skipped without one.
std::string reference_folder();

/// The 26 NTDS failures of Jelinski and Moranda (1972), in days.
History ntds();

/// Failures at the given intervals, followed by a failure-free `tail`.
History from_intervals(const std::vector<double>& intervals, double tail = 0);

/// Failures counted in periods that end at 1, 2, 3, ...
History from_counts(const std::vector<double>& counts);

} // namespace rpat::testing
