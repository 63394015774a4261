#pragma once

#include "data/history/release_tags.h"
#include "data/load.h"

#include <string>

namespace rpat {

/// The commented .rpat file that `rpat init` prints for what `load_unconfigured` found.
/// `data_path` becomes the value of `file`. Analysing the text gives the same failures. Where the
/// data names no releases, their dates come from the repository's `tags`.
std::string init_text(const LoadedData& loaded, const std::string& data_path,
                      const std::vector<data::DatedName>& tags);

} // namespace rpat
