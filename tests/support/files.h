#pragma once

#include "core/history.h"

#include <optional>
#include <string>

namespace rpat::testing {

/// A file's bytes. Tests run in the project's root.
std::string file_text(const std::string& path);

/// The folder named by RPAT_REFERENCE_DATA. Without it, reports the test as skipped.
std::optional<std::string> reference_folder();

/// The 26 NTDS failures of Jelinski and Moranda (1972), in days.
History ntds();

/// Failures at the given intervals, followed by a failure-free `tail`.
History from_intervals(const std::vector<double>& intervals, double tail = 0);

/// Failures counted in periods that end at 1, 2, 3, ...
History from_counts(const std::vector<double>& counts);

} // namespace rpat::testing
