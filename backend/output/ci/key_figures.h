#pragma once

#include "output/ci/facts.h"
#include "output/report.h"

namespace rpat {

/// One result that is worth following from commit to commit.
struct KeyFigure {
    /// Figures with one label are compared with each other.
    std::string label;
    /// As a diff shows it.
    std::string words;
    /// As a snapshot stores it.
    Facts facts;
};

/// Of a complete result without errors.
std::vector<KeyFigure> key_figures(const Result& result);

} // namespace rpat
