// An editor's text is UTF-16, and an edit may hold, leave or replace half of a surrogate pair.
// Such text is kept in WTF-8: UTF-8 in which a lone surrogate takes three bytes, as U+FFFD does.
#pragma once

#include "core/diagnostic.h"
#include "output/json.h"

namespace rpat::server {

/// JSON allows the escape of a lone surrogate, which the library refuses. Gives a discarded value
/// for text that is not JSON.
Json parse_with_surrogates(std::string_view text);

/// Either end of `range` may lie between the halves of a pair.
std::string replace_code_units(std::string_view text, const Range& range,
                               std::string_view inserted);

/// UTF-8, with U+FFFD for each lone surrogate, so that no position moves.
std::string without_lone_surrogates(std::string text);

} // namespace rpat::server
