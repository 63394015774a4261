#pragma once

#include "analysis/result.h"
#include "assessment/releases/release_analysis.h"

#include <string_view>

namespace rpat {

/// Null unless `releases.current` is set and the data has been read.
const ListedRelease* current_release(const Result& result);

/// "release 3.4", but "Release 5" as it stands.
std::string release_name(const ListedRelease& release);

std::string_view comparison_name(ReleaseComparison::Verdict verdict);

/// "more than usual"
std::string_view comparison_phrase(ReleaseComparison::Verdict verdict);

/// Of the result's comparison, which it must have.
std::string comparison_sentence(const Result& result);

/// What the current release's forecast rests on. Empty without such a forecast.
std::string basis_sentence(const Result& result);

/// Why a continuous history gets no release date and no cost advice.
std::string continuous_reason(const Result& result);

/// Only the user knows when the release in hand began. Half a year back is a first guess.
Moment suggested_start(const Result& result);

/// How to narrow a continuous history down.
std::string one_release_advice(const Result& result);

} // namespace rpat
