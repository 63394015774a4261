#include "data/formats/markup.h"

#include "data/refusal.h"
#include "data/text/unicode.h"

#include <algorithm>

namespace rpat::data {
namespace {

constexpr std::string_view markup_spaces = " \t\r\n\f";

bool same_name(std::string_view name, std::string_view lower_name) {
    return std::equal(name.begin(), name.end(), lower_name.begin(), lower_name.end(),
                      [](char a, char b) { return (is_letter(a) ? a | 0x20 : a) == b; });
}

bool starts_name(char c) {
    return is_letter(c) || c == '_';
}

bool ends_name(char c) {
    return c == '>' || c == '/' || (is_ascii(c) && c <= ' ');
}

/// Removes and returns what comes before the first of `ends`.
std::string_view take_until(std::string_view& text, std::string_view ends) {
    const std::string_view taken = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(taken.size());
    return taken;
}

void skip_any(std::string_view& text, std::string_view characters) {
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

} // namespace

bool MarkupToken::is(Kind tag_kind, std::string_view lower_name) const {
    return kind == tag_kind && same_name(name, lower_name);
}

std::string_view MarkupToken::attribute(std::string_view lower_name) const {
    std::string_view rest = source.substr(1 + name.size(), source.size() - name.size() - 2);
    while (!rest.empty()) {
        skip_any(rest, " \t\r\n\f/\"'");
        const std::string_view key = take_until(rest, " \t\r\n\f/=");
        skip_any(rest, markup_spaces);
        if (!rest.starts_with('=')) {
            continue;
        }
        rest.remove_prefix(1);
        skip_any(rest, markup_spaces);
        const bool quoted = rest.starts_with('"') || rest.starts_with('\'');
        const std::string_view ends = quoted ? rest.substr(0, 1) : markup_spaces;
        rest.remove_prefix(quoted ? 1 : 0);
        const std::string_view value = take_until(rest, ends);
        if (same_name(key, lower_name)) {
            return value;
        }
    }
    return {};
}

bool MarkupScanner::next(MarkupToken& token) {
    using Kind = MarkupToken::Kind;
    const std::string_view rest = text_.substr(at_);
    if (rest.empty()) {
        return false;
    }
    const bool closing = rest.starts_with("</");
    const std::size_t name_at = closing ? 2 : 1;
    std::size_t end = 0;
    token = {};
    if (rest.front() == '<' && rest.size() > name_at && starts_name(rest[name_at])) {
        const auto length =
            std::find_if(rest.begin() + name_at, rest.end(), ends_name) - (rest.begin() + name_at);
        token.kind = closing ? Kind::Close : Kind::Open;
        token.name = rest.substr(name_at, static_cast<std::size_t>(length));
        end = end_of_tag(at_ + name_at + token.name.size());
    } else if (rest.starts_with("<!") || rest.starts_with("<?")) {
        token.kind = Kind::Aside;
        end = end_of_aside();
    } else {
        end = std::min(text_.find('<', at_ + 1), text_.size());
    }
    token.source = text_.substr(at_, end - at_);
    at_ = std::min(end, text_.size());
    return end != std::string_view::npos;
}

void MarkupScanner::skip_to_close(std::string_view lower_name) {
    std::size_t at = text_.find("</", at_);
    while (at != std::string_view::npos &&
           !same_name(text_.substr(at + 2, lower_name.size()), lower_name)) {
        at = text_.find("</", at + 2);
    }
    at_ = std::min(at, text_.size());
}

RowPlace MarkupScanner::place_of(const MarkupToken& token) {
    const auto offset = static_cast<std::uint32_t>(token.source.data() - text_.data());
    counted_.line += count_line_ends(text_.substr(counted_.offset, offset - counted_.offset));
    counted_.offset = offset;
    return counted_;
}

std::size_t MarkupScanner::end_of(std::string_view terminator, std::size_t from) const {
    const std::size_t found = text_.find(terminator, from);
    return found == std::string_view::npos ? found : found + terminator.size();
}

std::size_t MarkupScanner::end_of_aside() const {
    const std::string_view rest = text_.substr(at_);
    if (rest.starts_with("<!--")) {
        return end_of("-->", at_ + 2);
    }
    return end_of(rest.starts_with("<![CDATA[") ? "]]>" : ">", at_);
}

/// As in HTML, a quote counts only at the start of an attribute's value.
std::size_t MarkupScanner::end_of_tag(std::size_t from) const {
    bool value_next = false;
    for (std::size_t at = from; at < text_.size(); ++at) {
        const char c = text_[at];
        if (c == '>') {
            return at + 1;
        }
        if (value_next && (c == '"' || c == '\'')) {
            at = std::min(text_.find(c, at + 1), text_.size());
        }
        value_next = c == '=' || (value_next && c == ' ');
    }
    return std::string_view::npos;
}

void refuse_cut_export(int line) {
    refuse_line(line, "damaged-export",
                "The export stops before its end, so reports are missing. Its download was "
                "probably cut short: export it again.");
}

} // namespace rpat::data
