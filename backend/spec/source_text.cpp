#include "spec/source_text.h"

#include "core/text.h"

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>

namespace rpat {
namespace {

constexpr std::size_t checkpoint_bytes = 64;

std::string utf8_from_utf16(std::string_view bytes, bool big_endian) {
    std::u16string units;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const unsigned high = static_cast<unsigned char>(bytes[big_endian ? at : at + 1]);
        const unsigned low = static_cast<unsigned char>(bytes[big_endian ? at + 1 : at]);
        units.push_back(static_cast<char16_t>(high << 8U | low));
    }
    return boost::locale::conv::utf_to_utf<char>(units);
}

/// TOML starts with an ASCII character, so UTF-16 without a mark shows a zero byte at once.
std::string source_as_utf8(std::string_view bytes) {
    if (bytes.size() >= 2) {
        if (bytes.starts_with("\xFF\xFE") || (bytes[0] != '\0' && bytes[1] == '\0')) {
            return utf8_from_utf16(bytes, false);
        }
        if (bytes.starts_with("\xFE\xFF") || (bytes[0] == '\0' && bytes[1] != '\0')) {
            return utf8_from_utf16(bytes, true);
        }
    }
    return std::string(bytes);
}

bool is_lone_return(std::string_view text, std::size_t at) {
    return text[at] == '\r' && text.substr(at + 1, 1) != "\n";
}

} // namespace

SourceText::SourceText(std::string_view text) : text_(text), line_starts_{0}, checkpoints_{0} {
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\n' || is_lone_return(text, at)) {
            line_starts_.push_back(at + 1);
        }
    }
    for (std::size_t at = 0; at < text.size(); at += checkpoint_bytes) {
        const int units = utf16_length(text.substr(at, checkpoint_bytes));
        checkpoints_.push_back(checkpoints_.back() + units);
    }
}

Position SourceText::position(std::size_t offset) const {
    offset = std::min(offset, text_.size());
    const std::size_t line = line_number(offset);
    return {static_cast<int>(line), units_before(offset) - units_before(line_starts_[line])};
}

Range SourceText::range(Span span) const {
    return {position(span.begin), position(span.end)};
}

std::size_t SourceText::offset(Position position) const {
    const auto number = static_cast<std::size_t>(std::max(position.line, 0));
    if (number >= line_starts_.size()) {
        return text_.size();
    }
    const Span line = line_at(line_starts_[number]);
    std::size_t at = line.begin;
    for (int units = 0; at < line.end; ++at) {
        const int width = utf16_length(text_.substr(at, 1));
        if (width > 0 && units >= position.character) {
            break;
        }
        units += width;
    }
    return at;
}

Span SourceText::line_at(std::size_t offset) const {
    const std::size_t line = line_number(offset);
    Span span{line_starts_[line],
              line + 1 < line_starts_.size() ? line_starts_[line + 1] : text_.size()};
    while (span.end > span.begin && (text_[span.end - 1] == '\n' || text_[span.end - 1] == '\r')) {
        --span.end;
    }
    return span;
}

std::size_t SourceText::line_number(std::size_t offset) const {
    const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
    return static_cast<std::size_t>(next - line_starts_.begin()) - 1;
}

int SourceText::units_before(std::size_t offset) const {
    const std::size_t rest = offset % checkpoint_bytes;
    return checkpoints_[offset / checkpoint_bytes] +
           utf16_length(text_.substr(offset - rest, rest));
}

std::string normalize_source(std::string_view bytes) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    std::string text = source_as_utf8(bytes);
    std::size_t marks = 0;
    while (text.compare(marks, byte_order_mark.size(), byte_order_mark) == 0) {
        marks += byte_order_mark.size();
    }
    text.erase(0, marks);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (is_lone_return(text, at)) {
            text[at] = '\n';
        }
    }
    return text;
}

} // namespace rpat
