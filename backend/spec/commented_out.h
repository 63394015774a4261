// Settings that are written as comments, ready to be switched on.
#pragma once

#include "spec/outline.h"

namespace rpat {

/// The comment mark before "[`table`]". Nothing if removing it would move a key into that table.
std::optional<Span> commented_header(const SourceText& source, const Outline& outline,
                                     std::string_view table);

/// The comment mark before `pair`, such as "open = 0", between `from` and the next header.
std::optional<Span> commented_pair(const SourceText& source, const Outline& outline,
                                   std::size_t from, std::string_view pair);

/// The unbroken run of comment lines around the one that holds `offset`.
Span comment_block(const SourceText& source, std::size_t offset);

} // namespace rpat
