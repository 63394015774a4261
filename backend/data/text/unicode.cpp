#include "data/text/unicode.h"

#include "core/text.h"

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

char32_t narrow_form(char32_t point) {
    constexpr char32_t full_width_offset = 0xFEE0;
    if (point >= 0xFF01 && point <= 0xFF5E) {
        return point - full_width_offset;
    }
    return point == 0x2212 || (point >= 0x2010 && point <= 0x2013) ? U'-' : point;
}

/// Latin, Greek and Cyrillic.
char32_t lower_case_point(char32_t point) {
    const auto within = [point](char32_t low, char32_t high) {
        return point >= low && point <= high;
    };
    if (within('A', 'Z') || (within(0xC0, 0xDE) && point != 0xD7) || within(0x391, 0x3A9) ||
        within(0x410, 0x42F)) {
        return point + 0x20;
    }
    if (within(0x400, 0x40F)) {
        return point + 0x50;
    }
    if (within(0x100, 0x137) || within(0x14A, 0x177)) {
        return point | 1U;
    }
    return within(0x139, 0x148) || within(0x179, 0x17E) ? point + point % 2 : point;
}

/// The single character for a lower-case letter or kana and the mark after it, or 0.
char32_t composed_point(char32_t base, char32_t mark) {
    struct Accent {
        char32_t mark;
        std::u32string_view bases;
        std::u32string_view composed;
    };
    static constexpr std::array<Accent, 9> accents{{
        {0x300, U"aeiou", U"àèìòù"},
        {0x301, U"aeiouycnsz", U"áéíóúýćńśź"},
        {0x302, U"aeiou", U"âêîôû"},
        {0x303, U"ano", U"ãñõ"},
        {0x306, U"иg", U"йğ"},
        {0x308, U"aeiouyе", U"äëïöüÿё"},
        {0x30A, U"au", U"åů"},
        {0x30C, U"cenrsz", U"čěňřšž"},
        {0x327, U"cs", U"çş"},
    }};
    if (mark < 0x300) {
        return 0;
    }
    // A voiced kana follows its plain form in Unicode, and a semi-voiced one follows that.
    if ((mark == 0x3099 || mark == 0x309A) && base >= 0x304B && base <= 0x30DB) {
        return base + (mark - 0x3098);
    }
    for (const Accent& accent : accents) {
        const std::size_t at = accent.bases.find(base);
        if (accent.mark == mark && at != std::u32string_view::npos) {
            return accent.composed[at];
        }
    }
    return 0;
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
    std::string folded;
    char32_t previous = 0;
    std::size_t previous_at = 0;
    while (!text.empty()) {
        char32_t point = take_code_point(text);
        point = is_blank_point(point) ? U' ' : lower_case_point(narrow_form(point));
        if (is_invisible_point(point) || (point == U' ' && previous == U' ')) {
            continue;
        }
        if (const char32_t composed = composed_point(previous, point); composed != 0) {
            folded.resize(previous_at);
            point = composed;
        }
        previous = point;
        previous_at = folded.size();
        append_utf8(folded, point);
    }
    return folded;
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
