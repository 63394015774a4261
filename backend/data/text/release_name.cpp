#include "data/text/release_name.h"

#include "core/text.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace rpat::data {
namespace {

constexpr std::size_t longest_release_name = 100;
constexpr std::string_view word_breaks = " _-:/.()#";
constexpr std::string_view all_digits = "0123456789";

/// They may stand before a number without naming a product.
constexpr std::string_view version_filler =
    "v|ver|version|versions|r|rel|release|releases|branch|affects|affected|found|in|foundin";

constexpr std::string_view no_release_words =
    "trunk|master|main|mainline|head|tip|git|svn|cvs|dev|devel|develop|development|nightly|"
    "snapshot|latest|current|next|future|unreleased|unspecified|unknown|undefined|undetermined|"
    "unscheduled|unversioned|unset|none|no|not|tbd|all|any|other|default|backlog|keine|なし|不明";

bool is_commit_hash(std::string_view text) {
    constexpr std::size_t shortest_hash = 7;
    return text.size() >= shortest_hash && std::any_of(text.begin(), text.end(), is_letter) &&
           text.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

bool names_no_release(std::string_view folded) {
    const std::vector<std::string_view> words = split(folded, word_breaks);
    return std::any_of(words.begin(), words.end(),
                       [](std::string_view word) { return is_one_of(word, no_release_words); });
}

bool is_year(const std::string& digits) {
    return digits.size() == 4 && (digits.starts_with("19") || digits.starts_with("20"));
}

/// Where the version begins: at the first dotted number, since "log4j 2.1" has digits in its name,
/// or else at the first number that begins a word or follows a filler, as in "v5".
std::size_t start_of_numbers(std::string_view text) {
    std::size_t plain = std::string_view::npos;
    for (std::size_t at = text.find_first_of(all_digits); at < text.size();) {
        const std::size_t end = std::min(text.find_first_not_of(all_digits, at), text.size());
        const std::size_t word = text.substr(0, at).find_last_of(word_breaks) + 1;
        const bool begins_word =
            word == at || is_one_of(ascii_lower(text.substr(word, at - word)), version_filler);
        const bool dotted = end + 1 < text.size() && text[end] == '.' && is_digit(text[end + 1]);
        if (dotted && plain == std::string_view::npos) {
            return at;
        }
        plain = begins_word ? std::min(plain, at) : plain;
        at = text.find_first_of(all_digits, end);
    }
    return plain;
}

/// Takes "3.4.0" or "3_4_0" off the front, and after a year also "2024-03" or "2024 R1".
std::vector<std::string> take_numbers(std::string_view& text) {
    std::vector<std::string> numbers;
    while (true) {
        const std::size_t end = std::min(text.find_first_not_of(all_digits), text.size());
        numbers.emplace_back(text.substr(0, end));
        text.remove_prefix(end);
        const std::size_t next = text.find_first_of(all_digits);
        const std::string between = ascii_lower(text.substr(0, next));
        const bool joined =
            is_one_of(between, ".|_") ||
            (is_year(numbers.front()) && is_one_of(between, "-|q|r|h| q| r| h|-q|-r|.q|.r"));
        if (next == std::string_view::npos || !joined) {
            return numbers;
        }
        text.remove_prefix(next);
    }
}

std::string series_in(std::string_view prefix) {
    std::string series;
    for (const std::string_view word : split(prefix, word_breaks)) {
        if (!is_one_of(fold(word), version_filler)) {
            series.append(series.empty() ? "" : " ").append(word);
        }
    }
    return series;
}

/// Without what names no other version: "+build.7", a remark in brackets, or "GA".
std::string suffix_in(std::string_view rest) {
    std::string suffix;
    for (const std::string_view word :
         split(rest.substr(0, rest.find_first_of("+(")), word_breaks)) {
        suffix += fold(word);
    }
    return is_one_of(suffix, "ga|final|release|stable|lts") ? "" : suffix;
}

/// Previews come before the plain version, and patches such as "sp1" after it.
std::tuple<int, std::string, double> suffix_rank(const std::string& suffix) {
    const std::size_t digits = std::min(suffix.find_first_of(all_digits), suffix.size());
    const std::string word = suffix.substr(0, digits);
    const bool preview =
        is_one_of(word, "x|dev|snapshot|a|alpha|b|beta|m|milestone|ea|pre|preview|cr|rc");
    const int stage = preview ? -1 : 1;
    return {suffix.empty() ? 0 : stage, word, parse_number(suffix.substr(digits)).value_or(0)};
}

/// The first place at which the numbers differ, or one past them all.
std::size_t first_difference(const ReleaseName& a, const ReleaseName& b) {
    const std::size_t places = std::max(a.numbers.size(), b.numbers.size());
    std::size_t place = 0;
    while (place < places && a.number(place) == b.number(place)) {
        ++place;
    }
    return place;
}

} // namespace

std::string ReleaseName::text() const {
    std::string written = series;
    for (std::size_t place = 0; place < numbers.size(); ++place) {
        written += place > 0 ? "." : series.empty() ? "" : " ";
        written += numbers[place];
    }
    return suffix.empty() ? written : written + (suffix == "x" ? "." : "-") + suffix;
}

std::string ReleaseName::identity() const {
    std::size_t places = numbers.size();
    while (places > 1 && number(places - 1) == 0) {
        --places;
    }
    std::string key = fold(series);
    for (std::size_t place = 0; place < places; ++place) {
        key += fmt::format("\n{}", number(place));
    }
    return key + "\n" + suffix;
}

double ReleaseName::number(std::size_t place) const {
    double value = 0;
    for (const char digit : place < numbers.size() ? std::string_view(numbers[place]) : "") {
        value = 10 * value + (digit - '0');
    }
    return value;
}

ReleaseName ReleaseName::grouped(ReleaseSettings::Group group) const {
    if (group == ReleaseSettings::Group::Exact) {
        return *this;
    }
    const std::size_t places = group == ReleaseSettings::Group::Major ? 1 : 2;
    // "3.x" is no more 3.0 than it is 3.1.
    ReleaseName release{series, numbers, suffix == "x" && numbers.size() < places ? "x" : ""};
    release.numbers.resize(std::min(numbers.size(), places));
    return release;
}

std::optional<ReleaseName> release_named(std::string_view text) {
    text = trim_cell(text);
    if (text.size() > longest_release_name) {
        return std::nullopt;
    }
    const std::string folded = fold(text);
    if (is_missing(folded) || is_commit_hash(folded)) {
        return std::nullopt;
    }
    // Folding turns full-width digits into plain ones, but also lowers a product's name.
    std::string_view rest =
        text.find_first_of(all_digits) == std::string_view::npos ? folded : text;
    const std::size_t start = start_of_numbers(rest);
    if (start == std::string_view::npos) {
        const bool none = series_in(folded).empty() || names_no_release(folded);
        return none ? std::nullopt : std::optional(ReleaseName{std::string(text)});
    }
    ReleaseName name{series_in(rest.substr(0, start))};
    rest.remove_prefix(start);
    name.numbers = take_numbers(rest);
    name.suffix = suffix_in(rest);
    // "nightly-20240301" is a build, but "Git 2.4" is a release.
    return name.numbers.size() == 1 && names_no_release(fold(name.series)) ? std::nullopt
                                                                           : std::optional(name);
}

std::vector<ReleaseName> releases_named(std::string_view cell) {
    constexpr std::size_t longest_list = 10'000;
    std::vector<ReleaseName> names;
    // Such as a spreadsheet's #DIV/0! and #NAME?
    const bool is_error = cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?'));
    if (is_missing(cell) || is_error) {
        return names;
    }
    for (const std::string_view item : split(cell.substr(0, longest_list), "\x1F\n,;|/&[]{}\"'")) {
        // Some exports join versions with spaces, which "Release 5" and "3.0 M1" hold too.
        std::vector<std::string_view> versions = split(item, " ");
        std::erase_if(versions, [](std::string_view word) {
            const auto name = release_named(word);
            return !name || name->numbers.size() < 2 || !name->series.empty();
        });
        if (versions.size() < 2) {
            versions = {item};
        }
        for (const std::string_view version : versions) {
            if (auto name = release_named(version)) {
                names.push_back(std::move(*name));
            }
        }
    }
    return names;
}

bool is_found_in_label(std::string_view label) {
    const std::string start = ascii_lower(label.substr(0, 6));
    const auto name =
        start == "affect" || start.starts_with("found") ? release_named(label) : std::nullopt;
    return name && name->series.empty();
}

bool comes_before(const ReleaseName& a, const ReleaseName& b) {
    const std::size_t place = first_difference(a, b);
    return a.number(place) != b.number(place) ? a.number(place) < b.number(place)
                                              : suffix_rank(a.suffix) < suffix_rank(b.suffix);
}

bool follows_closely(const ReleaseName& next, const ReleaseName& last, double step) {
    if (!comes_before(last, next)) {
        return false;
    }
    const std::size_t place = first_difference(next, last);
    const double rise = next.number(place) - last.number(place);
    const auto is_calendar = [](const ReleaseName& name) {
        const bool padded =
            name.numbers.size() > 1 && name.numbers[1].size() == 2 && name.number(1) < 10;
        return is_year(name.numbers.front()) || padded;
    };
    if (place < 2 && (is_calendar(next) || is_calendar(last))) {
        return next.number(0) - last.number(0) <= 1 &&
               next.number(1) <= std::max(12.0, last.number(1) + step);
    }
    for (std::size_t later = place + 1; later < next.numbers.size(); ++later) {
        if (next.number(later) != 0) {
            return false;
        }
    }
    // A new major version is one step, however far the minor ones go at a time.
    return rise <= (place == 0 && last.numbers.size() > 1 ? 1 : step);
}

} // namespace rpat::data
