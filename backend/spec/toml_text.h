// The one place where values are written as TOML.
#pragma once

#include "core/diagnostic.h"

namespace rpat {

/// `text` as a TOML string.
std::string toml_string(std::string_view text);

/// `name` as a TOML key, quoted only if it must be.
std::string toml_key(std::string_view name);

/// On one line. A list of one text is that text alone, which every key that takes a list accepts.
std::string toml_value(const SettingValue& value);

/// Ends each message with a sentence for every fix that has a `lead_in`, as in
/// `To leave them out, set exclude = { Type = "Story" }.`
void spell_out_fixes(Diagnostics& diagnostics);

} // namespace rpat
