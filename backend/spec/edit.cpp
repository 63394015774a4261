#include "spec/edit.h"

#include "core/text.h"
#include "spec/commented_out.h"
#include "spec/keys.h"
#include "spec/outline.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

std::size_t shared_length(const KeyPath& a, const KeyPath& b) {
    return static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first -
                                    a.begin());
}

/// Works out the change that gives one key its value.
class KeyEditor {
public:
    KeyEditor(std::string_view text, const Assignment& assignment)
        : source_(text), outline_(scan_outline(text)), path_(split_key(assignment.key)),
          value_(toml_value(assignment.value)),
          line_end_(text.find("\r\n") != std::string_view::npos ? "\r\n" : "\n") {}

    /// Takes out one piece of a table that the value replaces, while any is left.
    [[nodiscard]] std::optional<TextChange> removal() const {
        if (overwritten() != nullptr) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < entries().size(); ++i) {
            if (starts_with_path(entries()[i].path, path_)) {
                return TextChange{is_inline_table(entries()[i].parent)
                                      ? with_comma(entries()[i].whole())
                                      : whole_lines(extent_of(outline_, i)),
                                  ""};
            }
        }
        return std::nullopt;
    }

    /// Switches on the header of the table that would have to be added, if a comment has it.
    [[nodiscard]] std::optional<TextChange> revived_table() const {
        const std::size_t length = overwritten() == nullptr ? new_header_length() : 0;
        const auto mark =
            length > 0 ? commented_header(source_, outline_, dotted_key(0, length)) : std::nullopt;
        return mark ? std::optional(TextChange{*mark, ""}) : std::nullopt;
    }

    [[nodiscard]] TextChange assignment() const {
        if (const Entry* entry = overwritten()) {
            const std::string value = nested_value(entry->path.size());
            return {entry->value, entry->kind == Entry::Kind::KeyOnly ? " = " + value : value};
        }
        if (const std::size_t length = new_header_length(); length > 0) {
            return add_table(length);
        }

        const std::optional<std::size_t> home = deepest_table();
        const std::size_t depth = depth_of(home);
        const std::string pair = pair_from(depth, std::max(depth, dotted_length(home)));
        return is_inline_table(home) ? add_in_braces(home.value(), pair) : add_line(home, pair);
    }

private:
    [[nodiscard]] const std::vector<Entry>& entries() const {
        return outline_.entries;
    }

    [[nodiscard]] bool is_inline_table(std::optional<std::size_t> table) const {
        return table && entries()[*table].kind == Entry::Kind::InlineTable;
    }

    [[nodiscard]] std::size_t depth_of(std::optional<std::size_t> table) const {
        return table ? entries()[*table].path.size() : 0;
    }

    /// The key itself, or a plain value that stands where one of its tables must go.
    [[nodiscard]] const Entry* overwritten() const {
        for (const Entry& entry : entries()) {
            const bool holds_path = entry.kind != Entry::Kind::InlineTable
                                        ? starts_with_path(path_, entry.path)
                                        : entry.path == path_;
            if (holds_path && entry.kind != Entry::Kind::Header) {
                return &entry;
            }
        }
        return nullptr;
    }

    [[nodiscard]] std::optional<std::size_t> deepest_table() const {
        std::optional<std::size_t> deepest;
        for (std::size_t i = 0; i < entries().size(); ++i) {
            if (starts_with_path(path_, entries()[i].path) &&
                (!deepest || entries()[i].path.size() > entries()[*deepest].path.size())) {
                deepest = i;
            }
        }
        return deepest;
    }

    /// How much of the path the dotted keys in `table` have opened. TOML lets only more dotted
    /// keys add to that.
    [[nodiscard]] std::size_t dotted_length(std::optional<std::size_t> table) const {
        std::size_t length = 0;
        for (const Entry& entry : entries()) {
            if (entry.parent == table && entry.kind != Entry::Kind::Header) {
                length = std::max(length, shared_length(entry.path, path_));
            }
        }
        return length;
    }

    /// How much of the path belongs in a header, by custom or because a header has opened it.
    [[nodiscard]] std::size_t header_length() const {
        std::size_t length = 0;
        for (KeyPath table; table.size() + 1 < path_.size();) {
            table.push_back(path_[table.size()]);
            const KeyInfo* info = find_key(table);
            length = info != nullptr && info->takes(Form::Section) ? table.size() : length;
        }
        for (const Entry& entry : entries()) {
            if (entry.kind == Entry::Kind::Header) {
                length = std::max(length, shared_length(entry.path, path_));
            }
        }
        return length;
    }

    /// How much of the path needs a header that the text lacks. 0 if the key has a home.
    [[nodiscard]] std::size_t new_header_length() const {
        const std::optional<std::size_t> home = deepest_table();
        const std::size_t depth = depth_of(home);
        const std::size_t length = header_length();
        return !is_inline_table(home) && length > depth && dotted_length(home) <= depth ? length
                                                                                        : 0;
    }

    [[nodiscard]] std::string dotted_key(std::size_t from, std::size_t to) const {
        std::string key = toml_key(path_[from]);
        for (std::size_t i = from + 1; i < to; ++i) {
            key += "." + toml_key(path_[i]);
        }
        return key;
    }

    /// The value inside an inline table for each part of the path from `from` on.
    [[nodiscard]] std::string nested_value(std::size_t from) const {
        std::string value = value_;
        for (std::size_t i = path_.size(); i-- > from;) {
            value = fmt::format("{{ {} = {} }}", toml_key(path_[i]), value);
        }
        return value;
    }

    /// With the parts `first` to `last` as its key.
    [[nodiscard]] std::string pair_from(std::size_t first, std::size_t last) const {
        return fmt::format("{} = {}", dotted_key(first, last + 1), nested_value(last + 1));
    }

    [[nodiscard]] std::optional<std::size_t>
    end_of_members(std::optional<std::size_t> table) const {
        std::optional<std::size_t> end;
        for (const Entry& entry : entries()) {
            if (entry.parent == table && entry.kind != Entry::Kind::Header) {
                end = entry.value.end;
            }
        }
        return end;
    }

    [[nodiscard]] TextChange add_in_braces(std::size_t table, const std::string& pair) const {
        if (const auto end = end_of_members(table)) {
            return {{*end, *end}, ", " + pair};
        }
        return {entries()[table].value, fmt::format("{{ {} }}", pair)};
    }

    [[nodiscard]] TextChange add_line(std::optional<std::size_t> header,
                                      const std::string& pair) const {
        if (header) {
            if (const auto mark =
                    commented_pair(source_, outline_, entries()[*header].value.end, pair)) {
                return {*mark, ""};
            }
        }
        const std::optional<std::size_t> last = end_of_members(header);
        if (!header && !last) {
            return {{0, 0}, pair + line_end_};
        }
        const std::size_t at = source_.line_at(last ? *last : entries()[*header].value.end).end;
        return {{at, at}, line_end_ + pair};
    }

    [[nodiscard]] TextChange add_table(std::size_t length) const {
        const std::string_view text = source_.text();
        const std::size_t end = text.find_last_not_of(" \t\r\n") + 1;
        return {{end, text.size()},
                fmt::format("{0}[{2}]{1}{3}{1}", end == 0 ? "" : line_end_ + line_end_, line_end_,
                            dotted_key(0, length), pair_from(length, length))};
    }

    [[nodiscard]] Span whole_lines(Span span) const {
        const int next_line = source_.position(span.end).line + 1;
        return {source_.line_at(span.begin).begin, source_.offset({next_line, 0})};
    }

    [[nodiscard]] Span with_comma(Span span) const {
        const std::string_view text = source_.text();
        const std::size_t next = text.find_first_not_of(" \t", span.end);
        if (next != std::string_view::npos && text[next] == ',') {
            return {span.begin, next + 1};
        }
        const std::size_t previous = text.find_last_not_of(" \t", span.begin - 1);
        return {text[previous] == ',' ? previous : span.begin, span.end};
    }

    SourceText source_;
    Outline outline_;
    KeyPath path_;
    std::string value_;
    std::string line_end_;
};

void apply_change(std::string& text, const TextChange& change) {
    text.replace(change.span.begin, change.span.end - change.span.begin, change.text);
}

bool is_inside_character(std::string_view text, std::size_t at) {
    return at > 0 && at < text.size() &&
           (utf16_length(text.substr(at, 1)) == 0 || text.substr(at - 1, 2) == "\r\n");
}

} // namespace

std::string apply_assignments(std::string text, const std::vector<Assignment>& assignments) {
    for (const Assignment& assignment : assignments) {
        while (const auto removal = KeyEditor(text, assignment).removal()) {
            if (removal->span.begin == removal->span.end) {
                return text;
            }
            apply_change(text, *removal);
        }
        if (const auto header = KeyEditor(text, assignment).revived_table()) {
            apply_change(text, *header);
        }
        apply_change(text, KeyEditor(text, assignment).assignment());
    }
    return text;
}

TextChange change_between(std::string_view before, std::string_view after) {
    const std::size_t shorter = std::min(before.size(), after.size());
    std::size_t head = 0;
    while (head < shorter && before[head] == after[head]) {
        ++head;
    }
    while (is_inside_character(before, head)) {
        --head;
    }
    std::size_t tail = 0;
    while (head + tail < shorter &&
           before[before.size() - tail - 1] == after[after.size() - tail - 1]) {
        ++tail;
    }
    while (tail > 0 && is_inside_character(before, before.size() - tail)) {
        --tail;
    }
    return {{head, before.size() - tail},
            std::string(after.substr(head, after.size() - tail - head))};
}

} // namespace rpat
