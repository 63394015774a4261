#include "data/formats/html_text.h"

#include "data/text/unicode.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace rpat::data {
namespace {

/// HTML 4's names for markup's own characters, for Latin-1 and for common punctuation.
const std::map<std::string_view, char32_t>& named_characters() {
    constexpr std::string_view latin_1 =
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
        "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
        "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
        "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
        "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
        "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
        "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";
    static const auto characters = [latin_1] {
        std::map<std::string_view, char32_t> all{
            {"amp", U'&'},   {"lt", U'<'},    {"gt", U'>'},    {"quot", U'"'},   {"apos", U'\''},
            {"ndash", U'–'}, {"mdash", U'—'}, {"lsquo", U'‘'}, {"rsquo", U'’'},  {"ldquo", U'“'},
            {"rdquo", U'”'}, {"bull", U'•'},  {"euro", U'€'},  {"hellip", U'…'}, {"trade", U'™'},
        };
        char32_t point = 0xA0;
        for (const std::string_view name : split(latin_1, " ")) {
            all[name] = point++;
        }
        return all;
    }();
    return characters;
}

/// The character for "amp", "#38" or "#x26", or 0.
char32_t character_of(std::string_view reference) {
    if (!reference.starts_with('#')) {
        const auto found = named_characters().find(reference);
        return found == named_characters().end() ? 0 : found->second;
    }
    const bool hexadecimal = reference.starts_with("#x") || reference.starts_with("#X");
    reference.remove_prefix(hexadecimal ? 2 : 1);
    const char* end = reference.data() + reference.size();
    std::uint32_t point = 0;
    if (std::from_chars(reference.data(), end, point, hexadecimal ? 16 : 10).ptr != end) {
        return 0;
    }
    const bool exists = point < 0xD800 || (point > 0xDFFF && point <= 0x10FFFF);
    return exists ? point : replacement_character;
}

void append_space(std::string& text) {
    if (!text.empty() && text.back() != ' ') {
        text += ' ';
    }
}

} // namespace

void append_html_text(std::string& text, std::string_view html) {
    constexpr std::size_t longest_reference = 12;
    for (std::size_t at = 0; at < html.size(); ++at) {
        if (!is_ascii(html[at]) || (html[at] > ' ' && html[at] != '&')) {
            text += html[at];
            continue;
        }
        auto point = static_cast<char32_t>(html[at]);
        if (point == U'&') {
            const std::size_t length = html.substr(at + 1, longest_reference).find(';');
            const char32_t meant =
                length == std::string_view::npos ? 0 : character_of(html.substr(at + 1, length));
            point = meant != 0 ? meant : point;
            at += meant != 0 ? length + 1 : 0;
        }
        if (point <= U' ') {
            append_space(text);
        } else {
            append_utf8(text, point);
        }
    }
}

} // namespace rpat::data
