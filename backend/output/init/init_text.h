#pragma once

#include "data/load.h"

#include <string>

namespace rpat {

/// The commented .rpat file that `rpat init` prints for what `load_unconfigured` found.
/// `data_path` becomes the value of `file`. Analysing the text gives the same failures.
std::string init_text(const LoadedData& loaded, const std::string& data_path);

} // namespace rpat
