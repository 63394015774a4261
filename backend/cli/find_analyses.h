#pragma once

#include <string>
#include <vector>

namespace rpat::cli {

/// `paths`, each once, with every folder replaced by the .rpat files below it. Throws CommandError
/// for a folder that cannot be read or holds none.
std::vector<std::string> find_analyses(const std::vector<std::string>& paths);

} // namespace rpat::cli
