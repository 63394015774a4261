#pragma once

#include "analysis/result.h"
#include "data/history/release_tags.h"

#include <string>

namespace rpat {

/// The short .rpat file that `rpat init` prints for the `result` of reading a data file.
/// `data_path` becomes the value of `file`. Analysing the text gives the same failures. It has a
/// suggested target as comments. Where the data names no releases, their dates come from the
/// repository's `tags`.
std::string init_text(const Result& result, const std::string& data_path,
                      const std::vector<data::DatedName>& tags);

} // namespace rpat
