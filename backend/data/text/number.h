#pragma once

#include <optional>
#include <string_view>

namespace rpat::data {

/// A finite number whose decimal mark is `decimal`, '.' or ','. The other mark, a space or an
/// apostrophe may separate thousands.
std::optional<double> parse_number(std::string_view text, char decimal = '.');

/// The hours in a duration written h:mm:ss. With two parts it could as well be minutes and seconds.
std::optional<double> parse_duration(std::string_view text);

/// Whether `text` is a number with either decimal mark.
bool is_number(std::string_view text);

} // namespace rpat::data
