#pragma once

#include <optional>
#include <string_view>

namespace rpat::data {

/// A finite number whose decimal mark is `decimal`, '.' or ','. The other mark, a space or an
/// apostrophe may separate thousands.
std::optional<double> parse_number(std::string_view text, char decimal = '.');

/// Whether `text` is a number with either decimal mark.
bool is_number(std::string_view text);

} // namespace rpat::data
