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

/// `text` as a TOML string.
std::string quote_string(std::string_view text);

/// `name` as a TOML key, quoted only if it must be.
std::string quote_key(std::string_view name);

} // namespace rpat
