#pragma once

#include <string>
#include <string_view>

namespace rpat::data {

/// The likeliest legacy encoding of text that is not Unicode.
std::string guess_code_page(std::string_view bytes);

} // namespace rpat::data
