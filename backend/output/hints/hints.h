#pragma once

#include "output/report.h"

namespace rpat {

/// What the editor shows beside the file's keys. The result has data.
std::vector<Hint> hints_of(const Result& result);

/// Its parts, one for each group of the file's tables.
void add_decision_hints(std::vector<Hint>& hints, const Result& result);
void add_model_hints(std::vector<Hint>& hints, const Result& result);
void add_component_hints(std::vector<Hint>& hints, const Result& result);

} // namespace rpat
