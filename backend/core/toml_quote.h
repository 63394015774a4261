#pragma once

#include <string>
#include <string_view>

namespace rpat {

/// `text` as a TOML string.
std::string toml_string(std::string_view text);

/// `name` as a TOML key, quoted only if it must be.
std::string toml_key(std::string_view name);

} // namespace rpat
