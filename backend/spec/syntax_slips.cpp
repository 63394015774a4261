// The parser says what it expected. These say what the writer probably meant.
#include "core/text.h"
#include "core/utf8.h"
#include "spec/checks.h"
#include "spec/keys.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

struct Slip {
    Span span;
    std::string message;
    std::optional<std::string> replacement;
    std::string code = "syntax";
};

constexpr std::string_view decimal_digits = "0123456789";

bool consists_of(std::string_view text, std::string_view characters) {
    return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

std::string replace_every(std::string_view text, std::string_view from, std::string_view to) {
    std::string replaced;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        replaced.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return replaced.append(text);
}

std::optional<Slip> encoding_slip(std::string_view text) {
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t length = utf8_sequence_length(text.substr(offset));
        if (length == 0 || text[offset] == '\0') {
            return Slip{.span = {offset, offset + 1},
                        .message =
                            "This is not UTF-8 text. Save the file again with the encoding UTF-8.",
                        .code = "encoding"};
        }
        offset += length;
    }
    return std::nullopt;
}

/// Slips that spoil a whole line.
std::optional<Slip> line_slip(std::string_view text, Span line) {
    const std::string_view written = line.of(text);
    const std::string_view start = trim(written);
    if (start.starts_with("<<<<<<<") || start.starts_with("=======") ||
        start.starts_with(">>>>>>>")) {
        return Slip{line, "This line is left from a merge conflict. Resolve the conflict."};
    }
    if (start.starts_with("//") || start.starts_with(';')) {
        const std::size_t words = std::min(start.find_first_not_of("/;"), start.size());
        return Slip{line, "Comments start with #.", fmt::format("#{}", start.substr(words))};
    }

    std::string plain(written);
    for (const std::string_view quote : {"\u201C", "\u201D", "\u201E", "\u2018", "\u2019"}) {
        plain = replace_every(plain, quote, "\"");
    }
    if (plain != written && std::count(plain.begin(), plain.end(), '"') % 2 == 0 &&
        std::count(written.begin(), written.end(), '"') < 2) {
        return Slip{line, "These quotation marks are curly. Use straight ones: \".", plain};
    }
    plain = replace_every(replace_every(written, "\u00A0", " "), "\u3000", " ");
    if (plain != written) {
        return Slip{line, "This line has a non-breaking or wide space. Use ordinary ones.", plain};
    }
    return std::nullopt;
}

std::optional<Slip> date_slip(std::string_view written, Span span) {
    if (parse_moment(written)) {
        return Slip{span, "A time of day needs its seconds, or quotes around the whole.",
                    toml_string(written)};
    }
    Slip slip{span, fmt::format("{} is not a valid date. Write year-month-day, as in 2024-03-01.",
                                excerpt(written))};
    const std::size_t first = written.find_first_not_of(decimal_digits);
    const std::size_t last = written.find_last_not_of(decimal_digits);
    if (first == 4 && last > first) {
        const std::string iso =
            fmt::format("{}-{:0>2}-{:0>2}", written.substr(0, first),
                        written.substr(first + 1, last - first - 1), written.substr(last + 1));
        if (parse_moment(iso)) {
            slip.replacement = iso;
        }
    }
    return slip;
}

std::optional<Slip> number_slip(std::string_view written, Span span) {
    const std::size_t length =
        std::min(written.find_first_not_of("0123456789+-.,"), written.size());
    const std::string_view number = written.substr(0, length);
    const std::string_view rest = trim(written.substr(length));

    if (rest == "%") {
        return Slip{span, "Write a chance as a fraction: 0.9 for 90%."};
    }
    if (rest.starts_with(';') || consists_of(rest, "0123456789+-.,; \t")) {
        return Slip{span, "Separate the numbers of a list with commas, as in [9, 12, 11], and "
                          "write each without spaces."};
    }
    if (!rest.empty()) {
        return Slip{span, "Write the number alone. Every time in this file is in `data.unit`."};
    }
    if (const std::size_t comma = number.find(','); comma != std::string_view::npos) {
        Slip slip{span, "Write decimals with a point, thousands with no separator, and a list in "
                        "square brackets."};
        // 1,000 could be either a decimal or a thousand.
        const std::string_view fraction = number.substr(comma + 1);
        if (consists_of(fraction, decimal_digits) && number.find('.') == std::string_view::npos &&
            (fraction.size() != 3 || number.starts_with("0,"))) {
            slip.replacement = replace_every(number, ",", ".");
        }
        return slip;
    }
    if (number.starts_with('.') || number.ends_with('.')) {
        return Slip{span, "A decimal point needs a digit on each side.",
                    number.starts_with('.') ? fmt::format("0{}", number)
                                            : fmt::format("{}0", number)};
    }
    return std::nullopt;
}

std::optional<Slip> bare_value_slip(std::string_view text, Span span, const KeyInfo* info) {
    const std::string_view written = span.of(text);
    const bool numeric = info == nullptr || info->takes(Form::Number) || info->takes(Form::Whole) ||
                         info->takes(Form::NumberList) || info->takes(Form::DateList) ||
                         info->takes(Form::Interval);
    if (!numeric || !consists_of(written.substr(0, 1), "0123456789+-.")) {
        return Slip{span, fmt::format("Text needs quotes: \"{}\".", excerpt(written)),
                    toml_string(written)};
    }
    const auto separators = std::count_if(written.begin() + 1, written.end(),
                                          [](char c) { return c == '-' || c == '/' || c == '.'; });
    if (separators >= 2 && consists_of(written, "0123456789-/.:+ TZ") &&
        (info == nullptr || info->takes(Form::Date) || info->takes(Form::DateList))) {
        return date_slip(written, span);
    }
    return number_slip(written, span);
}

std::optional<Slip> string_slip(std::string_view text, Span span, const KeyInfo* info) {
    const std::string_view written = span.of(text);
    if (written.starts_with('"') && written.find('\\') != std::string_view::npos) {
        if (info != nullptr && info->refers == Refers::File) {
            return Slip{span,
                        "Between double quotes, a backslash starts an escape. Write the path with "
                        "forward slashes, which work on Windows too.",
                        replace_every(replace_every(written, "\\\\", "/"), "\\", "/"), "backslash"};
        }
        return Slip{
            span,
            "Between double quotes, a backslash starts an escape. Double it, or use single quotes.",
            replace_every(written, "\\", "\\\\"), "backslash"};
    }
    if (written.size() == 1 || written.back() != written.front()) {
        return Slip{span, "This text has no closing quote.",
                    fmt::format("{}{}", trim(written), written.front())};
    }
    return std::nullopt;
}

std::optional<Slip> array_slip(std::string_view text, const Entry& array, std::size_t offset) {
    const KeyInfo* info = find_key(array.path);
    for (std::size_t i = 0; i < array.elements.size(); ++i) {
        const Span element = array.elements[i];
        if (!element.touches(offset) || element.begin == element.end) {
            continue;
        }
        if (i > 0 && Span{array.elements[i - 1].end, element.begin}.of(text).find(',') ==
                         std::string_view::npos) {
            return Slip{element, "A comma is missing before this value."};
        }
        const char first = text[element.begin];
        if (first == '"' || first == '\'') {
            return string_slip(text, element, info);
        }
        if (first != '[' && first != '{' && (array.closed || offset < element.end)) {
            return bare_value_slip(text, element, info);
        }
    }
    if (!array.closed) {
        return Slip{{array.value.begin, array.value.begin + 1}, "This list has no closing ]."};
    }
    return std::nullopt;
}

std::optional<Slip> key_slip(std::string_view text, const Entry& entry) {
    if (entry.kind == Entry::Kind::KeyOnly) {
        const std::size_t next = text.find_first_not_of(" \t", entry.key().end);
        if (next != std::string_view::npos && text[next] == ':') {
            return Slip{
                {entry.key().end, next + 1}, "A key takes its value with =, not a colon.", " ="};
        }
        if (entry.path.size() > 2 && consists_of(entry.path.back(), decimal_digits)) {
            return Slip{entry.key(), "Write decimals with a point, not a comma."};
        }
        if (!entry.path.back().empty()) {
            return Slip{entry.key(),
                        "Each setting has the form key = value, and a comment starts with #."};
        }
        return std::nullopt;
    }
    for (const Span part : entry.key_parts) {
        const std::string_view written = part.of(text);
        if (!written.empty() && unquote(written) == written && toml_key(written) != written) {
            return Slip{part, "A name with spaces, accents or punctuation needs quotes.",
                        toml_string(written)};
        }
    }
    return std::nullopt;
}

std::optional<Slip> value_slip(std::string_view text, const Entry& entry, std::size_t offset) {
    const KeyInfo* info = find_key(entry.path);
    switch (entry.kind) {
    case Entry::Kind::NoValue:
        return Slip{entry.key(),
                    fmt::format("`{}` needs {} after the =.", excerpt(entry.path.back()),
                                info != nullptr ? describe_value(*info) : "a value")};
    case Entry::Kind::Bare:
        return bare_value_slip(text, entry.value, info);
    case Entry::Kind::String:
        return string_slip(text, entry.value, info);
    case Entry::Kind::Array:
        return array_slip(text, entry, offset);
    default:
        return std::nullopt;
    }
}

std::optional<Slip> bracket_slip(const Entry& entry) {
    if (entry.kind == Entry::Kind::Header && !entry.closed) {
        return Slip{entry.value, "This table's name has no closing ]."};
    }
    if (entry.kind == Entry::Kind::InlineTable && !entry.closed) {
        return Slip{entry.value,
                    fmt::format("A table in braces must close on the same line. To use "
                                "several lines, put its keys under [{}].",
                                excerpt(join_key(entry.path)))};
    }
    return std::nullopt;
}

std::optional<Slip> duplicate_slip(const Entry& entry, const Outline& outline,
                                   const SourceText& source) {
    for (const Entry* earlier = outline.entries.data(); earlier != &entry; ++earlier) {
        if (earlier->path == entry.path) {
            return Slip{.span = entry.key(),
                        .message = fmt::format("`{}` is already on line {}. Keep one of the two.",
                                               excerpt(join_key(entry.path)),
                                               source.position(earlier->key().begin).line + 1),
                        .code = "duplicate-key"};
        }
    }
    return std::nullopt;
}

/// Looks at the innermost entry at the error, then at the inline tables around it.
std::optional<Slip> entry_slip(const SourceText& source, const Outline& outline,
                               std::size_t offset) {
    const Entry* entry = nullptr;
    for (const Entry& candidate : outline.entries) {
        if (candidate.whole().begin > offset) {
            break;
        }
        const bool after_open_array =
            entry != nullptr && entry->kind == Entry::Kind::Array && !entry->closed;
        if (after_open_array) {
            return array_slip(source.text(), *entry, offset);
        }
        entry = &candidate;
    }
    if (entry == nullptr || (entry->closed && source.line_at(entry->value.end).end < offset)) {
        return std::nullopt;
    }

    if (entry->parent && outline.entries[*entry->parent].value.end == offset) {
        if (auto slip = bracket_slip(outline.entries[*entry->parent])) {
            return slip;
        }
    }
    std::optional<Slip> slip = key_slip(source.text(), *entry);
    slip = slip ? slip : duplicate_slip(*entry, outline, source);
    if (!slip && (offset <= entry->value.end || entry->kind == Entry::Kind::NoValue ||
                  !entry->closed || entry->kind == Entry::Kind::Bare)) {
        slip = value_slip(source.text(), *entry, offset);
    }
    return slip ? slip : bracket_slip(*entry);
}

Slip plain_slip(const SyntaxError& error, const SourceText& source) {
    const Span line = source.line_at(error.offset);
    std::string_view cause = error.description;
    if (const std::size_t colon = cause.find(": "); colon != std::string_view::npos) {
        cause.remove_prefix(colon + 2);
    }
    return {error.offset < line.end ? Span{error.offset, line.end} : line,
            fmt::format("This is not valid TOML: {}.", cause)};
}

} // namespace

void explain_syntax_error(const SyntaxError& error, const Outline& outline, Problems& problems) {
    const SourceText& source = problems.source();
    std::optional<Slip> found = encoding_slip(source.text());
    found = found ? found : line_slip(source.text(), source.line_at(error.offset));
    found = found ? found : entry_slip(source, outline, error.offset);
    Slip slip = found ? std::move(*found) : plain_slip(error, source);

    std::vector<Fix> fixes;
    if (slip.replacement) {
        fixes.push_back(change_to(*slip.replacement));
    }
    problems.error(slip.span, "", std::move(slip.code), std::move(slip.message), std::move(fixes));
}

} // namespace rpat
