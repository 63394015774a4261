#include "data/text/code_page.h"

#include "data/text/unicode.h"

namespace rpat::data {
namespace {

/// The bytes outside ASCII, read as the pairs of a double-byte code page.
struct PairCensus {
    double pairs = 0;
    /// Pairs beside another pair. East Asian words are such runs; accented letters are not.
    double in_runs = 0;
    /// Kana and the common kanji of Shift JIS.
    double shift_jis = 0;
    double euc_kana = 0;
    double hangul = 0;
    /// Two letters of Windows-1251, or one that ends a word.
    double cyrillic = 0;
};

PairCensus take_census(std::string_view bytes) {
    constexpr double enough_pairs = 20'000;
    PairCensus census;
    std::size_t previous_end = std::string_view::npos;
    for (std::size_t at = 0; at + 1 < bytes.size() && census.pairs < enough_pairs; ++at) {
        if (is_ascii(bytes[at])) {
            continue;
        }
        const auto lead = static_cast<unsigned char>(bytes[at]);
        const auto trail = static_cast<unsigned char>(bytes[at + 1]);
        const auto tally = [](double& count, bool found) { count += found ? 1 : 0; };
        tally(census.pairs, true);
        tally(census.in_runs,
              at == previous_end || (at + 2 < bytes.size() && !is_ascii(bytes[at + 2])));
        tally(census.shift_jis, lead >= 0x81 && lead <= 0x9F && trail >= 0x40);
        tally(census.euc_kana, (lead == 0xA4 || lead == 0xA5) && trail >= 0xA1);
        tally(census.hangul, lead >= 0xB0 && lead <= 0xC8 && trail >= 0xA1);
        tally(census.cyrillic, lead >= 0xC0 && (trail >= 0xE0 || trail < 0x40));
        previous_end = ++at + 1;
    }
    return census;
}

} // namespace

std::string guess_code_page(std::string_view bytes) {
    const PairCensus census = take_census(bytes);
    const auto exceeds = [&census](double count, double share) {
        return count > share * census.pairs;
    };
    if (!exceeds(census.in_runs, 0.5)) {
        return "windows-1252";
    }
    if (exceeds(census.shift_jis, 0.5)) {
        return "shift_jis";
    }
    if (exceeds(census.euc_kana, 0.15)) {
        return "euc-jp";
    }
    if (exceeds(census.cyrillic, 0.75)) {
        return "windows-1251";
    }
    return exceeds(census.hangul, 0.9) ? "cp949" : "gbk";
}

} // namespace rpat::data
