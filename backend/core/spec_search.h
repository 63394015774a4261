#pragma once

#include "core/folders.h"

#include <functional>

namespace rpat {

using ListFolder = std::function<std::vector<FolderEntry>(const std::string& folder)>;

/// The .rpat files in `folder` and below, relative to it, with each folder's entries in order of
/// name. Hidden folders, node_modules and links to folders are not entered.
std::vector<std::string> specs_below(const std::string& folder, const ListFolder& list);

} // namespace rpat
