#pragma once

#include "spec/source_text.h"

namespace rpat {

struct TextChange {
    Span span;
    std::string text;
};

/// `text` with each key set, whether it, or its table, is there yet or not. Comments, layout and
/// line ends are kept. A comment that holds the very header or setting loses its mark instead.
std::string apply_assignments(std::string text, const std::vector<Assignment>& assignments);

/// The shortest single change that turns `before` into `after`. It splits no character or CRLF.
TextChange change_between(std::string_view before, std::string_view after);

} // namespace rpat
