#pragma once

#include <string>
#include <string_view>

namespace rpat::server {

/// What a reader would see of the Markdown that the help is written in: bold, code spans, rules,
/// lists and backslash escapes.
std::string plain_text_of(std::string_view markdown);

} // namespace rpat::server
