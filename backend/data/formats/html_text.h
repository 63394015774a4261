#pragma once

#include <string>
#include <string_view>

namespace rpat::data {

/// Appends HTML text as a browser shows it: with the characters that its references stand for, and
/// one space for any run of white space.
void append_html_text(std::string& text, std::string_view html);

} // namespace rpat::data
