// Where the tables, keys and values of a TOML text lie. Unlike a parser, the scan never gives up,
// so completion and quick fixes work on a file that is half typed.
#pragma once

#include "spec/key_path.h"
#include "spec/source_text.h"

namespace rpat {

/// A [header], or a key with whatever follows it.
struct Entry {
    enum class Kind { Header, KeyOnly, NoValue, Bare, String, Array, InlineTable };

    Kind kind = Kind::KeyOnly;
    /// From the top of the file.
    KeyPath path;
    /// The last parts of `path`, which are written here. One still to be typed is empty.
    std::vector<Span> key_parts;
    /// Just after the "=".
    std::size_t after_equals = 0;
    /// For a header, all of it.
    Span value;
    /// Whether the closing quote or bracket is there.
    bool closed = true;
    std::vector<Span> elements;
    /// The index of the header or inline table that it is written in.
    std::optional<std::size_t> parent;

    [[nodiscard]] Span key() const {
        return {key_parts.front().begin, key_parts.back().end};
    }

    [[nodiscard]] Span whole() const {
        return kind == Kind::Header ? value : Span{key().begin, value.end};
    }
};

struct Outline {
    struct Excess {
        Span span;
        std::string limit;
    };

    /// In the order of the text.
    std::vector<Entry> entries;
    /// Where the scan stopped, if the text is too deep or too large to be a .rpat file.
    std::optional<Excess> excess;
};

Outline scan_outline(std::string_view text);

/// A header with the keys below it, or any other entry itself.
Span extent_of(const Outline& outline, std::size_t index);

} // namespace rpat
