// Names and phrases that the JSON and the sections share.
#pragma once

#include "assessment/components/component_analysis.h"

namespace rpat {

std::string_view pace_name(Pace::Verdict verdict);
std::string_view port_verdict_name(Portability::Verdict verdict);
std::string_view weights_name(ComponentSettings::Weights weights);

/// "The port is settling"
std::string_view port_verdict_words(Portability::Verdict verdict);

/// The verdict, for a table.
std::string pace_cell(const Pace& pace);

/// How long "recent" is, such as "30 days".
std::string recent_length(const History& data);

/// "52 periods of 7 days", and where they come from if they are not the data's own.
std::string describe_periods(const Periods& periods, const History& data);

/// "12 bugs in the last 30 days, against 40 in the 30 days before and ..."
std::string describe_pace(const Pace& pace, const History& data);

/// "a, b, c and 4 more", from the first few of `count` names.
std::string first_names(std::vector<std::string> names, std::size_t count);

/// Empty without names.
std::string rising_sentence(const std::vector<std::string>& names);

/// Why a component's remaining faults are unknown or not to be relied on. Empty if they are sound.
std::string remaining_caveat(const ComponentGrowth& component);

} // namespace rpat
