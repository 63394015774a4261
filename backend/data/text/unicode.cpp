#include "data/text/unicode.h"

#include "core/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace rpat::data {
namespace {

bool is_blank_point(char32_t point) {
    return point <= 0x20 || point == 0xA0 || (point >= 0x2000 && point <= 0x200A) ||
           point == 0x202F || point == 0x3000;
}

bool is_invisible_point(char32_t point) {
    return point == 0x200B || point == 0x200E || point == 0x200F || point == 0xFEFF;
}

using CodePoints = std::vector<utf8proc_int32_t>;

/// Appends a character's folded case, with any accents apart from it. Of Unicode's compatibility
/// forms only the widths are undone: the others would make 10² into 102.
void append_folded(CodePoints& points, char32_t point) {
    const bool dash = point == 0x2212 || (point >= 0x2010 && point <= 0x2013);
    // Turkish has both a dotted and a dotless I, which other languages' capitals confuse.
    const bool turkish_i = point == 0x130 || point == 0x131;
    const auto plain = static_cast<utf8proc_int32_t>(dash ? U'-' : turkish_i ? U'i' : point);

    const auto form = utf8proc_get_property(plain)->decomp_type;
    const bool width = form == UTF8PROC_DECOMP_TYPE_WIDE || form == UTF8PROC_DECOMP_TYPE_NARROW;
    const auto options = static_cast<utf8proc_option_t>(
        UTF8PROC_CASEFOLD | UTF8PROC_DECOMPOSE | UTF8PROC_IGNORE | (width ? UTF8PROC_COMPAT : 0));
    std::array<utf8proc_int32_t, 8> parts{};
    const auto count = utf8proc_decompose_char(plain, parts.data(), parts.size(), options, nullptr);
    points.insert(points.end(), parts.begin(),
                  parts.begin() + std::clamp<utf8proc_ssize_t>(count, 0, parts.size()));
}

/// Normalization Form C of decomposed text. utf8proc's own ordering of accents takes quadratic
/// time.
std::string composed_text(CodePoints points) {
    const auto rank = [](auto point) { return utf8proc_get_property(point)->combining_class; };
    const auto is_base = [&rank](auto point) { return rank(point) == 0; };
    for (auto marks = points.begin(); marks != points.end();) {
        marks = std::find_if_not(marks, points.end(), is_base);
        const auto end = std::find_if(marks, points.end(), is_base);
        std::stable_sort(marks, end, [&rank](auto a, auto b) { return rank(a) < rank(b); });
        marks = end;
    }
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    points.resize(static_cast<std::size_t>(
        utf8proc_normalize_utf32(points.data(), std::ssize(points), options)));

    std::string text;
    for (const utf8proc_int32_t point : points) {
        append_utf8(text, static_cast<char32_t>(point));
    }
    return text;
}

/// Most text is ASCII, which needs no tables.
std::string fold_ascii(std::string_view text) {
    std::string folded = ascii_lower(text);
    std::replace_if(
        folded.begin(), folded.end(), [](char c) { return c < ' '; }, ' ');
    const auto both_spaces = [](char a, char b) { return a == ' ' && b == ' '; };
    folded.erase(std::unique(folded.begin(), folded.end(), both_spaces), folded.end());
    return folded;
}

/// The bytes of white space that `text` starts with: those of one character, or 0.
std::size_t leading_blank(std::string_view text) {
    std::string_view rest = text;
    const char32_t point = take_code_point(rest);
    return is_blank_point(point) || is_invisible_point(point) ? text.size() - rest.size() : 0;
}

template <typename Test>
bool any_choice(std::string_view choices, Test test) {
    while (!choices.empty()) {
        const std::size_t bar = std::min(choices.find('|'), choices.size());
        if (test(choices.substr(0, bar))) {
            return true;
        }
        choices.remove_prefix(std::min(bar + 1, choices.size()));
    }
    return false;
}

} // namespace

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return is_ascii(c); });
}

std::string_view trim_cell(std::string_view text) {
    const auto is_plain = [](char c) { return c > ' ' && is_ascii(c); };
    while (!text.empty() && !is_plain(text.front())) {
        const std::size_t blank = leading_blank(text);
        if (blank == 0) {
            break;
        }
        text.remove_prefix(blank);
    }
    while (!text.empty() && !is_plain(text.back())) {
        std::size_t last = text.size() - 1;
        while (last > 0 && (static_cast<unsigned char>(text[last]) & 0xC0U) == 0x80U) {
            --last;
        }
        if (leading_blank(text.substr(last)) == 0) {
            break;
        }
        text = text.substr(0, last);
    }
    return text;
}

std::string fold(std::string_view text) {
    text = trim_cell(text);
    if (is_ascii(text)) {
        return fold_ascii(text);
    }
    CodePoints points;
    points.reserve(text.size());
    while (!text.empty()) {
        const char32_t point = take_code_point(text);
        if (!is_blank_point(point)) {
            append_folded(points, point);
        } else if (points.empty() || points.back() != ' ') {
            points.push_back(' ');
        }
    }
    return composed_text(std::move(points));
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        if (const std::string_view piece = trim_cell(text.substr(0, end)); !piece.empty()) {
            pieces.push_back(piece);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

bool is_one_of(std::string_view word, std::string_view choices) {
    return any_choice(choices, [word](std::string_view choice) { return choice == word; });
}

bool mentions(std::string_view text, std::string_view choices) {
    return any_choice(choices, [text](std::string_view choice) {
        return text.find(choice) != std::string_view::npos;
    });
}

bool is_missing(std::string_view cell) {
    constexpr std::size_t longest_word = 7;
    return cell.empty() || (cell.size() <= longest_word &&
                            is_one_of(ascii_lower(cell),
                                      "na|n/a|#n/a|nan|nat|null|none|nil|\\n|-|--|---|?|unknown"));
}

int count_line_ends(std::string_view text) {
    int ends = 0;
    char previous = 0;
    for (const char c : text) {
        ends += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        previous = c;
    }
    return ends;
}

int line_at(std::string_view text, std::size_t offset) {
    return 1 + count_line_ends(text.substr(0, offset));
}

} // namespace rpat::data
