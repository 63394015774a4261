#pragma once

#include <string>
#include <string_view>

namespace rpat {

/// As a content security policy wants it.
std::string sha256_base64(std::string_view bytes);

/// In hexadecimal, of the file as git stores it: text has CRLF line ends turned into LF.
std::string sha256_of_checkout(std::string_view bytes);

} // namespace rpat
