#include "spec/commented_out.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

/// From the line's "#" to what it says. Nothing unless the whole line is a comment.
std::optional<Span> comment_mark(std::string_view text, Span line) {
    const std::string_view written = line.of(text);
    const std::size_t mark = written.find_first_not_of(" \t");
    if (mark == std::string_view::npos || written[mark] != '#') {
        return std::nullopt;
    }
    const std::size_t words = std::min(written.find_first_not_of(" \t", mark + 1), written.size());
    return Span{line.begin + mark, line.begin + words};
}

/// Whether `written` is `statement`, with at most a comment after it.
bool is_statement(std::string_view written, std::string_view statement) {
    if (!written.starts_with(statement)) {
        return false;
    }
    const std::string_view rest = trim(written.substr(statement.size()));
    return rest.empty() || rest.starts_with('#');
}

/// The first entry that ends after `offset`, or null.
const Entry* entry_ahead(const Outline& outline, std::size_t offset) {
    const auto found = std::find_if(outline.entries.begin(), outline.entries.end(),
                                    [offset](const Entry& one) { return one.value.end > offset; });
    return found != outline.entries.end() ? &*found : nullptr;
}

std::size_t next_line_start(const SourceText& source, std::size_t offset) {
    return source.offset({source.position(offset).line + 1, 0});
}

} // namespace

std::optional<Span> commented_header(const SourceText& source, const Outline& outline,
                                     std::string_view table) {
    const std::string_view text = source.text();
    const std::string header = fmt::format("[{}]", table);
    for (std::size_t at = text.find(header); at != std::string_view::npos;
         at = text.find(header, next_line_start(source, at))) {
        const Span line = source.line_at(at);
        const std::optional<Span> mark = comment_mark(text, line);
        if (mark && is_statement(Span{mark->end, line.end}.of(text), header)) {
            const Entry* next = entry_ahead(outline, at);
            return next == nullptr || next->kind == Entry::Kind::Header ? mark : std::nullopt;
        }
    }
    return std::nullopt;
}

std::optional<Span> commented_pair(const SourceText& source, const Outline& outline,
                                   std::size_t from, std::string_view pair) {
    const std::string_view text = source.text();
    for (std::size_t at = next_line_start(source, from); at < text.size();
         at = next_line_start(source, at)) {
        const Span line = source.line_at(at);
        const std::optional<Span> mark = comment_mark(text, line);
        const std::string_view written = trim(Span{mark ? mark->end : at, line.end}.of(text));
        if (written.starts_with('[')) {
            break;
        }
        if (mark && is_statement(written, pair)) {
            // Inside a list or a string of several lines, it is no setting.
            const Entry* next = entry_ahead(outline, at);
            return next == nullptr || next->whole().begin > at ? mark : std::nullopt;
        }
    }
    return std::nullopt;
}

Span comment_block(const SourceText& source, std::size_t offset) {
    const std::string_view text = source.text();
    Span block = source.line_at(offset);
    while (block.begin > 0 && comment_mark(text, source.line_at(block.begin - 1))) {
        block.begin = source.line_at(block.begin - 1).begin;
    }
    for (std::size_t at = next_line_start(source, offset);
         at < text.size() && comment_mark(text, source.line_at(at));
         at = next_line_start(source, at)) {
        block.end = source.line_at(at).end;
    }
    return block;
}

} // namespace rpat
