#include "data/formats/workbook_xml.h"

#include "core/limits.h"
#include "core/utf8.h"
#include "data/formats/zip_archive.h"

#include <fmt/core.h>

#include <charconv>
#include <optional>

namespace rpat::data {
namespace {

constexpr unsigned xml_options = pugi::parse_default | pugi::parse_ws_pcdata_single;

/// Room for a cell at its limit. A parsed tree takes many times the memory of its text.
constexpr std::size_t longest_parsed = 2 * limits::cell_bytes;

void load_xml(pugi::xml_document& document, std::string_view xml, unsigned options) {
    if (xml.size() > longest_parsed ||
        !document.load_buffer(xml.data(), xml.size(), options, pugi::encoding_utf8)) {
        refuse_damaged_workbook();
    }
}

/// The offset of the first start tag of that local name, and its name with any prefix.
std::pair<std::size_t, std::string_view> first_tag(std::string_view xml, std::string_view name) {
    for (std::size_t at = xml.find('<'); at != std::string_view::npos; at = xml.find('<', at + 1)) {
        const std::string_view rest = xml.substr(at + 1, 64);
        const std::string_view tag = rest.substr(0, rest.find_first_of(" \t\r\n/>"));
        if (tag.substr(tag.find(':') + 1) == name) {
            return {at, tag};
        }
    }
    return {xml.size(), {}};
}

/// Removes an escape such as "_x000D_" from the start of `text`, and gives its UTF-16 code unit.
std::optional<char32_t> take_escape(std::string_view& text) {
    constexpr std::size_t length = 7;
    unsigned unit = 0;
    if (text.size() < length || !text.starts_with("_x") || text[length - 1] != '_' ||
        std::from_chars(&text[2], &text[length - 1], unit, 16).ptr != &text[length - 1]) {
        return std::nullopt;
    }
    text.remove_prefix(length);
    return unit;
}

/// The character that `unit` starts. The second half of a surrogate pair is removed from `rest`.
char32_t whole_character(char32_t unit, std::string_view& rest) {
    if (unit < 0xD800 || unit > 0xDFFF) {
        // Other control characters would part a cell's values, or end its text.
        return unit < U' ' && unit != U'\t' && unit != U'\n' && unit != U'\r' ? U' ' : unit;
    }
    std::string_view after = rest;
    const char32_t low = take_escape(after).value_or(0);
    if (unit > 0xDBFF || low < 0xDC00 || low > 0xDFFF) {
        return replacement_character;
    }
    rest = after;
    return 0x10000 + ((unit - 0xD800) << 10U) + (low - 0xDC00);
}

} // namespace

std::string_view local_name(const char* name) {
    const std::string_view text = name;
    return text.substr(text.find(':') + 1);
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
    return parent.find_child(
        [name](pugi::xml_node node) { return local_name(node.name()) == name; });
}

ElementStream::ElementStream(std::string_view xml, std::string_view name) {
    const auto [first, tag] = first_tag(xml, name);
    name_ = tag;
    closing_tag_ = fmt::format("</{}>", tag);
    const std::size_t last = xml.rfind(closing_tag_);
    if (last != std::string_view::npos && last > first) {
        elements_ = xml.substr(first, last + closing_tag_.size() - first);
    }
}

pugi::xml_node ElementStream::next() {
    constexpr std::size_t batch_bytes = limits::megabyte / 4;
    current_ = current_.next_sibling(name_.c_str());
    while (current_.empty() && at_ < elements_.size()) {
        const std::size_t close = elements_.find(closing_tag_, at_ + batch_bytes);
        const std::size_t end =
            close == std::string_view::npos ? elements_.size() : close + closing_tag_.size();
        load_xml(batch_, elements_.substr(at_, end - at_), xml_options | pugi::parse_fragment);
        current_ = batch_.child(name_.c_str());
        at_ = end;
    }
    return current_;
}

void ElementStream::rewind() {
    at_ = 0;
    current_ = {};
}

pugi::xml_node parse_part(pugi::xml_document& document, std::string_view xml) {
    load_xml(document, xml, xml_options);
    return document.document_element();
}

std::string unescaped(std::string_view text) {
    std::string plain;
    for (std::size_t at = text.find("_x"); at != std::string_view::npos; at = text.find("_x")) {
        plain += text.substr(0, at);
        text.remove_prefix(at);
        if (const auto unit = take_escape(text)) {
            append_utf8(plain, whole_character(*unit, text));
        } else {
            plain += '_';
            text.remove_prefix(1);
        }
    }
    return plain += text;
}

std::string rich_text(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node part : item) {
        const std::string_view name = local_name(part.name());
        if (name == "t") {
            text += unescaped(part.child_value());
        } else if (name == "r") {
            text += unescaped(child_named(part, "t").child_value());
        }
    }
    return text;
}

} // namespace rpat::data
