// The parts of a summary. Each is of a result whose verdict is no longer pending.
#pragma once

#include "output/report.h"

namespace rpat::summary {

std::string headline_of(const Result& result);

/// What the file asks about, then as much of what suits the data as there is room for.
std::vector<Figure> figures_of(const Result& result);

/// Whatever bears on the answer that the headline and the `figures` leave unsaid, doubts first.
std::vector<Paragraph> points_of(const Result& result, const std::vector<Figure>& figures);

/// Of any result that has data: the doubts about it, and what the answer is based on.
std::vector<Paragraph> data_points_of(const Result& result);

std::vector<Paragraph> next_steps_of(const Result& result);

} // namespace rpat::summary
