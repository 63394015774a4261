#include "spec/outline.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

// The TOML parser recurses on nesting, so these are checked before it runs.
constexpr std::size_t deepest_nesting = 16;
constexpr std::size_t most_entries = 10'000;
constexpr std::size_t longest_key = 500;

bool is_quote(char c) {
    return c == '"' || c == '\'';
}

class OutlineScanner {
public:
    explicit OutlineScanner(std::string_view text) : text_(text) {}

    Outline scan() {
        std::optional<std::size_t> header;
        for (skip_blank_lines(); !at_end(); skip_blank_lines()) {
            if (peek() == '[') {
                header = scan_header();
            } else {
                scan_pair(header, "#", 0);
            }
            skip_to("");
        }
        return std::move(outline_);
    }

private:
    [[nodiscard]] bool at_end() const {
        return at_ >= text_.size();
    }

    [[nodiscard]] char peek() const {
        return at_end() ? '\n' : text_[at_];
    }

    [[nodiscard]] bool at_line_end() const {
        return peek() == '\n' || peek() == '\r';
    }

    [[nodiscard]] bool at_any(std::string_view characters) const {
        return at_line_end() || characters.find(peek()) != std::string_view::npos;
    }

    bool accept(char wanted) {
        const bool found = peek() == wanted;
        at_ += found ? 1 : 0;
        return found;
    }

    void skip_spaces() {
        while (accept(' ') || accept('\t')) {
        }
    }

    /// Stops at the end of the line too. Gives what was passed, less trailing spaces.
    Span skip_to(std::string_view stops) {
        Span passed{at_, at_};
        for (; !at_any(stops); ++at_) {
            if (peek() != ' ' && peek() != '\t') {
                passed.end = at_ + 1;
            }
        }
        return passed;
    }

    void skip_blank_lines() {
        for (skip_spaces(); !at_end() && at_any("#"); skip_spaces()) {
            skip_to("");
            at_ = std::min(at_ + 1, text_.size());
        }
    }

    void give_up(Span span, std::string limit) {
        if (!outline_.excess) {
            outline_.excess = {span, std::move(limit)};
        }
        at_ = text_.size();
    }

    void give_up_on_depth(Span span) {
        give_up(span, fmt::format("{} levels of nesting", deepest_nesting));
    }

    /// Whether it was closed.
    bool skip_string() {
        const char quote = peek();
        const std::string triple(3, quote);
        const bool multi_line = text_.substr(at_, 3) == triple;
        at_ += multi_line ? 3 : 1;

        while (multi_line ? !at_end() : !at_line_end()) {
            if (multi_line && text_.substr(at_, 3) == triple) {
                while (accept(quote)) {
                }
                return true;
            }
            const char c = text_[at_++];
            if (!multi_line && c == quote) {
                return true;
            }
            if (c == '\\' && quote == '"' && !at_line_end()) {
                ++at_;
            }
        }
        return false;
    }

    void scan_key(Entry& entry) {
        do {
            skip_spaces();
            Span part{at_, at_};
            if (is_quote(peek())) {
                skip_string();
                part.end = at_;
            } else {
                part = skip_to(".=:,[]{}#\"'");
            }
            entry.key_parts.push_back(part);
            entry.path.push_back(unquote(part.of(text_).substr(0, longest_key)));
            if (part.end - part.begin > longest_key) {
                give_up(part, fmt::format("{} bytes in a key", longest_key));
            } else if (entry.path.size() > deepest_nesting) {
                give_up_on_depth(entry.key());
            }
            skip_spaces();
        } while (accept('.'));
    }

    std::size_t add(Entry entry) {
        if (outline_.entries.size() >= most_entries) {
            give_up(entry.key(), fmt::format("{} keys", format_number(most_entries)));
        }
        outline_.entries.push_back(std::move(entry));
        return outline_.entries.size() - 1;
    }

    std::size_t scan_header() {
        Entry header{.kind = Entry::Kind::Header, .value = {at_, at_}};
        while (accept('[')) {
        }
        scan_key(header);
        header.closed = peek() == ']';
        while (accept(']')) {
        }
        header.value.end = at_;
        return add(std::move(header));
    }

    void scan_pair(std::optional<std::size_t> parent, std::string_view stops, std::size_t depth) {
        Entry pair{.parent = parent};
        if (parent) {
            pair.path = outline_.entries[*parent].path;
        }
        scan_key(pair);
        pair.value = {pair.key().end, pair.key().end};
        const std::size_t index = add(std::move(pair));
        if (!accept('=')) {
            return;
        }

        outline_.entries[index].after_equals = at_;
        skip_spaces();
        Scanned value = scan_value(index, stops, depth);
        Entry& entry = outline_.entries[index];
        entry.kind = value.kind;
        entry.value = value.span;
        entry.closed = value.closed;
        entry.elements = std::move(value.elements);
    }

    struct Scanned {
        Entry::Kind kind = Entry::Kind::NoValue;
        Span span;
        bool closed = true;
        std::vector<Span> elements;
    };

    Scanned scan_value(std::size_t owner, std::string_view stops, std::size_t depth) {
        Scanned value{.span = {at_, at_}};
        if (depth > deepest_nesting) {
            give_up_on_depth({at_ - 1, at_});
        } else if (is_quote(peek())) {
            value.kind = Entry::Kind::String;
            value.closed = skip_string();
            value.span.end = at_;
        } else if (accept('[')) {
            scan_array(value, owner, depth + 1);
        } else if (accept('{')) {
            scan_inline_table(value, owner, depth + 1);
        } else if (!at_any(stops)) {
            value.kind = Entry::Kind::Bare;
            value.span = skip_to(stops);
        }
        return value;
    }

    /// Whether a line that can only be a header or a key starts here.
    [[nodiscard]] bool at_statement() const {
        const std::string_view ahead = text_.substr(at_, longest_key);
        const std::string_view word = ahead.substr(0, ahead.find_first_of("=,]{\"'#\r\n"));
        if (!word.starts_with('[')) {
            return ahead.substr(word.size(), 1) == "=";
        }
        const std::string_view name = trim(word.substr(1));
        const bool is_value = name == "true" || name == "false" || name == "inf" || name == "nan";
        return !name.empty() && name.front() >= 'a' && name.front() <= 'z' && !is_value;
    }

    void scan_array(Scanned& array, std::size_t owner, std::size_t depth) {
        array.kind = Entry::Kind::Array;
        array.closed = false;
        while (!array.closed) {
            skip_spaces();
            array.span.end = at_;
            if (at_any("#")) {
                skip_blank_lines();
                if (at_end() || at_statement()) {
                    at_ = array.span.end;
                    return;
                }
            }
            if (peek() == '}') {
                return;
            }
            array.closed = accept(']');
            if (!array.closed && !accept(',')) {
                array.elements.push_back(scan_value(owner, ",]}#", depth).span);
            }
            if (outline_.excess) {
                return;
            }
        }
        array.span.end = at_;
    }

    void scan_inline_table(Scanned& table, std::size_t owner, std::size_t depth) {
        table.kind = Entry::Kind::InlineTable;
        do {
            skip_spaces();
            if (!at_any("}#")) {
                scan_pair(owner, ",}#", depth);
                skip_to(",}#");
            }
        } while (accept(','));
        table.closed = accept('}');
        table.span.end = at_;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    Outline outline_;
};

} // namespace

Outline scan_outline(std::string_view text) {
    return OutlineScanner(text).scan();
}

Span extent_of(const Outline& outline, std::size_t index) {
    const std::vector<Entry>& entries = outline.entries;
    Span extent = entries[index].whole();
    if (entries[index].kind == Entry::Kind::Header) {
        for (std::size_t i = index + 1; i < entries.size() && entries[i].parent; ++i) {
            extent.end = std::max(extent.end, entries[i].value.end);
        }
    }
    return extent;
}

} // namespace rpat
