#pragma once

#include "data/formats/grid.h"

#include <array>

namespace rpat::data {

/// Cells are separated by any run of spaces and tabs.
inline constexpr char any_space = ' ';
/// Cells are separated by a tab, or by two or more spaces.
inline constexpr char wide_space = '\v';
/// Each line is one cell.
inline constexpr char no_separator = '\n';

/// Splits text into rows as RFC 4180 does, but with any line end, and forgiving of stray quotes
/// wherever only one reading is possible.
class TextRows : public RowSource {
public:
    TextRows(std::string_view text, char separator, RowPlace start = {1, 0});

    bool next(GridRow& row) override;
    void rewind() override;

private:
    [[nodiscard]] bool is_spaced() const;
    [[nodiscard]] bool ends_cell(std::size_t at) const;
    [[nodiscard]] bool at_line_end() const;
    [[nodiscard]] std::size_t after_padding(std::size_t at) const;
    [[nodiscard]] std::size_t closing_quote(std::size_t open, bool backslash_escapes) const;

    std::string_view take_cell();
    std::string_view take_plain();
    std::optional<std::string_view> take_quoted();
    std::string_view unescaped(std::string_view quoted, bool backslash_escapes);

    std::string_view text_;
    char separator_;
    RowPlace start_;
    std::size_t at_;
    int line_;
    /// By byte, whether it may end an unquoted cell.
    std::array<bool, 256> stops_{};
    /// The current row's cells that differ from their bytes in the text.
    std::deque<std::string> rewritten_;
};

} // namespace rpat::data
