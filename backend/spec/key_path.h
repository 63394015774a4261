#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rpat {

/// {"model", "moranda", "fixed"}
using KeyPath = std::vector<std::string>;

/// "model.moranda.fixed", the form that diagnostics and places use.
std::string join_key(const KeyPath& path);

bool starts_with_path(const KeyPath& path, const KeyPath& prefix);

/// What a key part or a string says, even one whose closing quote is missing.
std::string unquote(std::string_view written);

} // namespace rpat
