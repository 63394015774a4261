#pragma once

#include "core/diagnostic.h"

namespace rpat {

/// Bytes of a text, from `begin` up to `end`.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    /// A cursor at either edge counts.
    [[nodiscard]] bool touches(std::size_t offset) const {
        return begin <= offset && offset <= end;
    }

    [[nodiscard]] std::string_view of(std::string_view text) const {
        return text.substr(begin, end - begin);
    }
};

/// Converts between byte offsets in UTF-8 text and LSP positions. Lines end at LF, CRLF or CR.
/// The text must outlive it.
class SourceText {
public:
    explicit SourceText(std::string_view text);

    [[nodiscard]] std::string_view text() const {
        return text_;
    }

    [[nodiscard]] Position position(std::size_t offset) const;
    [[nodiscard]] Range range(Span span) const;

    /// A position past the end of its line, or of the text, means that end.
    [[nodiscard]] std::size_t offset(Position position) const;

    /// The line that holds `offset`, without its line end.
    [[nodiscard]] Span line_at(std::size_t offset) const;

private:
    [[nodiscard]] std::size_t line_number(std::size_t offset) const;
    [[nodiscard]] int units_before(std::size_t offset) const;

    std::string_view text_;
    std::vector<std::size_t> line_starts_;
    /// UTF-16 units before every so many bytes, which keeps one very long line cheap.
    std::vector<int> checkpoints_;
};

/// A saved file as UTF-8, without a byte-order mark and with lone CRs as LFs. UTF-16 is converted.
/// Every character keeps the position that an editor gives it.
std::string normalize_source(std::string_view bytes);

} // namespace rpat
