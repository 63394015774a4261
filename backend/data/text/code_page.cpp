#include "data/text/code_page.h"

#include "core/text.h"
#include "data/text/unicode.h"

#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>
#include <set>

namespace rpat::data {
namespace {

/// The distinct cells that have bytes outside ASCII. The rest of an export, with its English
/// headers and its repeated labels, would mislead a model of a language's letters.
std::string telling_cells(std::string_view bytes) {
    constexpr std::size_t enough_bytes = 65'536;
    constexpr std::size_t enough_cells = 200'000;
    // None of these is the second byte of a character in any code page.
    constexpr std::string_view separators = ",;\t\r\n\"<>";
    std::set<std::string_view> seen;
    std::string sample;
    for (std::size_t cells = 0; cells < enough_cells && sample.size() < enough_bytes; ++cells) {
        const auto at = static_cast<std::size_t>(
            std::find_if(bytes.begin(), bytes.end(), [](char c) { return !is_ascii(c); }) -
            bytes.begin());
        if (at == bytes.size()) {
            break;
        }
        const std::size_t start = bytes.find_last_of(separators, at) + 1;
        const std::size_t end = std::min(bytes.find_first_of(separators, at), bytes.size());
        // A very long cell is cut near its first such byte.
        const std::size_t from = std::max(start, at - std::min<std::size_t>(at, 200));
        const std::string_view cell = bytes.substr(from, std::min(end - from, enough_bytes));
        if (seen.insert(cell).second) {
            sample.append(cell).append(" ");
        }
        bytes.remove_prefix(end);
    }
    return sample;
}

/// Whether, read as Windows-1252, all the accented letters are those of one language. uchardet has
/// no model of Dutch, and takes much Italian for Central European.
bool fits_western_language(std::string_view sample) {
    static constexpr std::array<std::u32string_view, 9> alphabets{
        U"àçèéíïòóúü·",       // Catalan
        U"åæéø",              // Danish and Norwegian
        U"áäèéëíïóöúü",       // Dutch
        U"àâçèéêëîïôùûü\x9C", // French, whose œ is 0x9C
        U"äéöüß",             // German
        U"àèéìòóù",           // Italian
        U"àáâãçéêíóôõúªº",    // Portuguese
        U"áéíñóúü¡¿ªº",       // Spanish
        U"äåéö",              // Swedish and Finnish
    };
    // The euro, quotes, dashes and the like.
    constexpr std::u32string_view signs = U"\x80\x82\x84\x85\x91\x92\x93\x94\x95\x96\x97\x99\xA0"
                                          U"§©«®°´µ»×";
    constexpr std::size_t longest_run = 3;
    std::set<char32_t> letters;
    std::size_t run = 0;
    for (const char c : sample) {
        const char32_t byte = static_cast<unsigned char>(c);
        run = is_ascii(c) ? 0 : run + 1;
        if (run > longest_run) {
            return false;
        }
        if (!is_ascii(c) && signs.find(byte) == std::u32string_view::npos) {
            letters.insert(byte >= U'À' && byte <= U'Þ' ? byte + (U'à' - U'À') : byte);
        }
    }
    return std::any_of(alphabets.begin(), alphabets.end(), [&letters](auto alphabet) {
        return std::all_of(letters.begin(), letters.end(), [alphabet](char32_t letter) {
            return alphabet.find(letter) != std::u32string_view::npos;
        });
    });
}

bool is_within(char c, unsigned low, unsigned high) {
    return static_cast<unsigned char>(c) >= low && static_cast<unsigned char>(c) <= high;
}

/// The bytes of Windows-1251's capitals are vowel points in Hebrew, where no word starts with one.
bool has_cyrillic_capital(std::string_view sample) {
    const std::vector<std::string_view> words = split(sample, " ");
    return std::any_of(words.begin(), words.end(),
                       [](std::string_view word) { return is_within(word.front(), 0xC0, 0xCD); });
}

/// Whether every character is in the rows that KS X 1001 has for Hangul. The common Chinese
/// characters of GB 2312 take those rows and fifteen more.
bool is_all_hangul(std::string_view sample) {
    for (std::size_t at = 0; at < sample.size(); ++at) {
        if (!is_ascii(sample[at]) && !is_within(sample[at++], 0xB0, 0xC8)) {
            return false;
        }
    }
    return true;
}

/// Whether the words that have bytes outside ASCII are still mostly ASCII letters.
bool is_latin_script(std::string_view sample) {
    std::ptrdiff_t balance = 0;
    for (const std::string_view word : split(sample, " ")) {
        if (!is_ascii(word)) {
            balance += std::count_if(word.begin(), word.end(), is_letter);
            balance -= std::count_if(word.begin(), word.end(), [](char c) { return !is_ascii(c); });
        }
    }
    return balance > 0;
}

std::string uchardet_answer(std::string_view sample) {
    // It gives no answer for a word or two of Chinese, Japanese or Korean, so it gets them
    // repeated. Repeated, an accent and the letter after it would pass for such a character too.
    const std::size_t fewest_bytes = is_latin_script(sample) ? 0 : 2000;
    std::string repeated(sample);
    while (repeated.size() < fewest_bytes) {
        repeated.append(sample).append(" ");
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), repeated.data(), repeated.size());
    uchardet_data_end(detector.get());
    return ascii_lower(uchardet_get_charset(detector.get()));
}

/// Two pairs of scripts share their bytes, and in a short text letter frequencies confuse them.
std::string detected_name(std::string_view sample) {
    std::string answer = uchardet_answer(sample);
    if (is_one_of(answer, "windows-1255|iso-8859-8") && has_cyrillic_capital(sample)) {
        return "windows-1251";
    }
    return answer == "gb18030" && is_all_hangul(sample) ? "uhc" : answer;
}

} // namespace

std::string guess_code_page(std::string_view bytes) {
    // What uchardet may answer, and the code page to read it in. Exports come from Windows, whose
    // code pages add to the ISO ones. Its other answers are for systems that write no exports.
    static constexpr std::array<std::pair<std::string_view, const char*>, 18> code_pages{{
        {"windows-1250", "windows-1250"},
        {"iso-8859-2", "iso-8859-2"},
        {"windows-1251|mac-cyrillic", "windows-1251"},
        {"koi8-r", "koi8-r"},
        {"ibm866", "cp866"},
        {"iso-8859-5", "iso-8859-5"},
        {"windows-1253|iso-8859-7", "windows-1253"},
        {"iso-8859-9|iso-8859-3", "windows-1254"},
        {"windows-1255|iso-8859-8", "windows-1255"},
        {"windows-1256", "windows-1256"},
        {"windows-1257|iso-8859-13", "windows-1257"},
        {"windows-1258", "windows-1258"},
        {"tis-620|iso-8859-11", "tis-620"},
        {"shift_jis", "shift_jis"},
        {"euc-jp", "euc-jp"},
        {"gb18030", "gb18030"},
        {"big5", "big5"},
        {"uhc|euc-kr", "cp949"},
    }};
    const std::string sample = telling_cells(bytes);
    const std::string name = fits_western_language(sample) ? "" : detected_name(sample);
    for (const auto& [answers, code_page] : code_pages) {
        if (is_one_of(name, answers)) {
            return code_page;
        }
    }
    return "windows-1252";
}

} // namespace rpat::data
