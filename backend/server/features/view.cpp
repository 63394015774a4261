#include "server/features/view.h"

#include "core/text.h"
#include "data/load.h"

#include <algorithm>

namespace rpat::server {
namespace {

bool ends_in_comment(std::string_view line) {
    char quote = '\0';
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (quote == '\0' && c == '#') {
            return true;
        }
        if (quote == '"' && c == '\\') {
            ++at;
        } else if (c == quote) {
            quote = '\0';
        } else if (quote == '\0' && (c == '"' || c == '\'')) {
            quote = c;
        }
    }
    return false;
}

/// An unclosed string runs to the end of its line, but what follows the cursor is not part of it.
Span word_up_to(const DocumentView& view, Span word, std::size_t offset) {
    const std::optional<Span> inside = view.inside_quotes(word);
    return inside && inside->end == word.end ? Span{word.begin, offset} : word;
}

Cursor cursor_in_key(const DocumentView& view, const Entry& entry, std::size_t offset) {
    const std::size_t unwritten = entry.path.size() - entry.key_parts.size();
    for (std::size_t i = 0; i < entry.key_parts.size(); ++i) {
        Span part = entry.key_parts[i];
        const bool blank = part.begin == part.end && offset < part.begin &&
                           trim(view.text_of({offset, part.begin})).empty() &&
                           view.source.line_at(offset).end >= part.begin;
        if (blank || part.touches(offset)) {
            part = blank ? Span{offset, offset} : word_up_to(view, part, offset);
            const auto table_end = entry.path.begin() + static_cast<std::ptrdiff_t>(unwritten + i);
            return {entry.kind == Entry::Kind::Header ? Cursor::Kind::HeaderPart
                                                      : Cursor::Kind::KeyPart,
                    {entry.path.begin(), table_end},
                    part,
                    &entry};
        }
    }
    return {};
}

Cursor cursor_in_brackets(const DocumentView& view, const Entry& entry, std::size_t offset) {
    for (const Span element : entry.elements) {
        if (element.touches(offset)) {
            return {Cursor::Kind::Element, entry.path, word_up_to(view, element, offset), &entry};
        }
    }
    if (entry.kind == Entry::Kind::Array) {
        return {Cursor::Kind::Element, entry.path, {offset, offset}, &entry};
    }
    const std::string_view before = trim(view.text_of({entry.value.begin, offset}));
    if (before.ends_with('{') || before.ends_with(',')) {
        return {Cursor::Kind::KeyPart, entry.path, {offset, offset}};
    }
    return {};
}

Cursor cursor_in_value(const DocumentView& view, const Entry& entry, std::size_t offset) {
    switch (entry.kind) {
    case Entry::Kind::NoValue:
        if (Span{entry.after_equals, entry.value.end}.touches(offset)) {
            return {Cursor::Kind::Value, entry.path, {offset, offset}, &entry};
        }
        return {};
    case Entry::Kind::Bare:
    case Entry::Kind::String:
        if (entry.value.touches(offset)) {
            return {Cursor::Kind::Value, entry.path, word_up_to(view, entry.value, offset), &entry};
        }
        return {};
    case Entry::Kind::Array:
    case Entry::Kind::InlineTable:
        if (entry.value.begin < offset && offset < entry.value.end + (entry.closed ? 0 : 1)) {
            return cursor_in_brackets(view, entry, offset);
        }
        return {};
    default:
        return {};
    }
}

} // namespace

const Entry* DocumentView::entry_at(const KeyPath& path) const {
    const auto found = std::find_if(outline.entries.begin(), outline.entries.end(),
                                    [&](const Entry& entry) { return entry.path == path; });
    return found != outline.entries.end() ? &*found : nullptr;
}

const LoadedData* DocumentView::data() const {
    return document.stage() != nullptr ? document.stage()->data.get() : nullptr;
}

std::vector<std::string> DocumentView::column_values(std::string_view column) const {
    if (const LoadedData* loaded = data()) {
        for (const ColumnSummary& summary : loaded->columns) {
            if (ascii_lower(summary.name) == ascii_lower(column)) {
                return summary.values;
            }
        }
    }
    return {};
}

std::optional<Span> DocumentView::inside_quotes(Span string) const {
    const std::string_view text = text_of(string);
    if (!text.starts_with('"') && !text.starts_with('\'')) {
        return std::nullopt;
    }
    const std::string triple(3, text.front());
    const std::string_view quotes = text.substr(0, text.starts_with(triple) ? triple.size() : 1);
    const bool closed = text.substr(quotes.size()).ends_with(quotes);
    return Span{string.begin + quotes.size(), string.end - (closed ? quotes.size() : 0)};
}

std::string sample_of_values(const std::vector<std::string>& values) {
    constexpr std::size_t shown = 6;
    std::string sample;
    for (std::size_t i = 0; i < std::min(values.size(), shown); ++i) {
        sample += (i == 0 ? "" : ", ") + values[i];
    }
    return values.size() > shown ? sample + ", ..." : sample;
}

Cursor cursor_at(const DocumentView& view, std::size_t offset) {
    const std::string_view line = view.text_of({view.source.line_at(offset).begin, offset});
    if (ends_in_comment(line)) {
        return {};
    }

    // Backwards, because an entry comes after the inline table that holds it.
    const Entry* header = nullptr;
    const std::vector<Entry>& entries = view.outline.entries;
    for (auto entry = entries.rbegin(); entry != entries.rend() && header == nullptr; ++entry) {
        for (const auto look : {cursor_in_key, cursor_in_value}) {
            if (Cursor cursor = look(view, *entry, offset); cursor.kind != Cursor::Kind::Nothing) {
                return cursor;
            }
        }
        if (entry->kind == Entry::Kind::Header && entry->value.begin < offset) {
            header = &*entry;
        }
    }
    if (!trim(view.text_of(view.source.line_at(offset))).empty()) {
        return {};
    }
    return {Cursor::Kind::KeyPart, header != nullptr ? header->path : KeyPath{}, {offset, offset}};
}

} // namespace rpat::server
