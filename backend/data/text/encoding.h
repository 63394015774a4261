#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace rpat::data {

struct DecodedText {
    /// Well-formed UTF-8 without a byte-order mark. A view of the input, or of `storage`.
    std::string_view text;
    std::shared_ptr<const std::string> storage;
    std::string encoding;
    /// Whether `encoding` is a code page chosen from the look of the bytes.
    bool guessed = false;
    /// The first line with bytes that had to be repaired or replaced, or 0.
    int damaged_line = 0;
};

/// `text` with any bytes that are not UTF-8 replaced.
std::string well_formed(std::string_view text);

/// A byte-order mark decides; without one `stated` does, and without that the bytes themselves,
/// which may declare a code page as XML and HTML do.
DecodedText decode(std::string_view bytes, const std::string& stated);

} // namespace rpat::data
