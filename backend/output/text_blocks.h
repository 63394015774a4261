// The parts of a report as the terminal shows them, briefly or in full. Each ends its last line.
#pragma once

#include "output/report.h"

namespace rpat {

inline constexpr const char* next_heading = "\nNext\n";

/// After a blank line, if there are any.
std::string figures_text(const std::vector<Figure>& figures);

/// As an item of a list.
std::string point_text(const Paragraph& point);

std::string paragraph_text(const Paragraph& paragraph);

/// Its minor rows are only counted.
std::string table_text(const ReportTable& table);

} // namespace rpat
