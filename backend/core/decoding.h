#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rpat {

/// For an encoding that iconv lacks, as musl's lacks Windows' Shift JIS: the text in UTF-8 from
/// the WebAssembly engine's host, with U+FFFD for damaged bytes. Nothing if no host knows it.
std::optional<std::string> decode_on_host(const std::string& encoding, std::string_view bytes);

} // namespace rpat
