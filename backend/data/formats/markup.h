// The tags of an HTML or XML text, one at a time. Nothing is checked, expanded or fetched.
#pragma once

#include "data/table.h"

namespace rpat::data {

struct MarkupToken {
    /// An aside is a comment, a CDATA section, a declaration or a processing instruction.
    enum class Kind { Open, Close, Text, Aside };

    Kind kind = Kind::Text;
    /// All of it, as written.
    std::string_view source;
    /// Of a tag.
    std::string_view name;

    /// Whether it is such a tag, in any letter case. `lower_name` has no capitals.
    [[nodiscard]] bool is(Kind tag_kind, std::string_view lower_name) const;

    /// As <br/> is.
    [[nodiscard]] bool closes_itself() const {
        return source.ends_with("/>");
    }

    /// As written, or empty if the tag has no such attribute.
    [[nodiscard]] std::string_view attribute(std::string_view lower_name) const;
};

class MarkupScanner {
public:
    explicit MarkupScanner(std::string_view text) : text_(text) {}

    /// False at the end. A tag or an aside that is never closed ends the text.
    bool next(MarkupToken& token);

    /// Moves to the closing tag of that name, past what may only look like tags, as in a script.
    void skip_to_close(std::string_view lower_name);

    /// Tokens must be asked for in order.
    RowPlace place_of(const MarkupToken& token);

private:
    [[nodiscard]] std::size_t end_of(std::string_view terminator, std::size_t from) const;
    [[nodiscard]] std::size_t end_of_aside() const;
    [[nodiscard]] std::size_t end_of_tag(std::size_t from) const;

    std::string_view text_;
    std::size_t at_ = 0;
    RowPlace counted_{1, 0};
};

[[noreturn]] void refuse_cut_export(int line);

} // namespace rpat::data
