#pragma once

#include <string>
#include <string_view>

namespace rpat {

/// One line, with control characters and invalid UTF-8 made harmless to a terminal or a CI log.
std::string escape_terminal(std::string_view text);

/// One line that Markdown shows as it is, in a table cell too.
std::string escape_markdown(std::string_view text);

} // namespace rpat
