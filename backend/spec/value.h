#pragma once

#include "core/settings.h"
#include "spec/outline.h"

#include <span>

namespace rpat {

/// A parsed TOML value and where it is written.
struct Value {
    enum class Kind { Text, Number, Boolean, Date, TimeOfDay, Array, Table };

    Kind kind = Kind::Table;
    /// Its key in the table that holds it.
    std::string name;
    Span key;
    /// For a table that is not inline, its header or else its key.
    Span span;
    /// A string's contents. For any other single value, how it is written.
    std::string text;
    double number = 0;
    /// Set for a number written without a fraction or an exponent.
    std::optional<std::int64_t> whole;
    /// Elements or members, in the order of the text.
    std::vector<Value> items;
    /// Cleared once an error has been reported for it.
    bool valid = true;

    /// Null if there is no such member.
    [[nodiscard]] const Value* find(std::string_view member) const;
    /// Null also if the member is invalid.
    [[nodiscard]] const Value* find_valid(std::string_view member) const;
    /// An array's elements, or a single value as a list of one.
    [[nodiscard]] std::span<const Value> as_list() const;
};

struct SyntaxError {
    std::size_t offset = 0;
    /// In the parser's own words.
    std::string description;
};

/// `outline` is that of `source`, and has no excess.
std::variant<Value, SyntaxError> parse_toml(const SourceText& source, const Outline& outline);

/// Reads "2024-03-01", or that with a time of day and perhaps a zone.
std::optional<Moment> parse_moment(std::string_view text);

} // namespace rpat
