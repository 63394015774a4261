#include "spec_support.h"

#include "core/limits.h"
#include "spec/toml_text.h"

#include <catch2/catch.hpp>

using namespace rpat;
using testing::parse;
using testing::text_at;

namespace {

struct Mistake {
    std::string text;
    std::string code;
    std::string underlined;
    /// Part of the message.
    std::string says;
    /// What the first fix puts in place of the underlined text.
    std::string fix;
};

void check_mistakes(const std::string& preamble, const std::vector<Mistake>& mistakes) {
    for (const Mistake& mistake : mistakes) {
        const std::string text = preamble + mistake.text;
        const Diagnostics found = parse(text).diagnostics;
        INFO(text.substr(0, 200));
        CHECK(found.size() == 1);
        for (const Diagnostic& diagnostic : found) {
            CHECK(diagnostic.code == mistake.code);
            CHECK(text_at(text, diagnostic.range.value_or(Range{})) == mistake.underlined);
            CHECK_THAT(diagnostic.message, Catch::Contains(mistake.says));
            CHECK((diagnostic.fixes.empty()
                       ? ""
                       : toml_value(diagnostic.fixes[0].replacement.value_or(Verbatim{}))) ==
                  mistake.fix);
        }
    }
}

constexpr const char* with_file = "[data]\nfile = 'a.csv'\n";

std::string repeated(std::string_view piece, std::size_t times) {
    std::string text;
    for (std::size_t i = 0; i < times; ++i) {
        text += piece;
    }
    return text;
}

} // namespace

TEST_CASE("an unknown name suggests the one that was meant") {
    check_mistakes(
        with_file,
        {
            {"compnent = 'C'", "unknown-key", "compnent", "Did you mean `component`?", "component"},
            {"Start = 1", "unknown-key", "Start", "under [data]", "start"},
            {"until = 1", "unknown-key", "until", "`end`", "end"},
            {"title = 'x'", "unknown-key", "title", "belongs at the top of the file"},
            {"mtbf = 3", "unknown-key", "mtbf", "belongs under [target]"},
            {"zzzzzz = 1", "unknown-key", "zzzzzz", "Choose from file, sheet"},
            {"[costs]\ntesting = 1", "unknown-key", "costs", "`cost`", "cost"},
            {"[cost]\ntestng = 1\nfix_before_release = 1\nfix_after_release = 2", "unknown-key",
             "testng", "", "testing"},
            {"[model]\nmetod = 'mle'", "unknown-key", "metod", "", "method"},
            {"[model]\nfixed = { N = 3 }", "unknown-key", "fixed", "belongs under [model.MODEL]"},
            {"[model]\nuse = ['all', 'jelinsky-moranda']", "unknown-model", "'jelinsky-moranda'",
             "", "\"jelinski-moranda\""},
            {"[model.exponental]", "unknown-model", "exponental", "", "exponential"},
            {"[model.embedded-oss]\nfixed = { n = 3 }", "unknown-parameter", "n", "", "N"},
            {"period = 'weekly'", "unknown-choice", "'weekly'", R"("day", "week" or "month")",
             "\"week\""},
        });
}

TEST_CASE("a value of the wrong kind or size is refused") {
    check_mistakes(
        with_file,
        {
            {"[target]\nmtbf = '30'", "wrong-type", "'30'", "a number above 0", "30"},
            {"sheet = 2", "wrong-type", "2", "", "\"2\""},
            {"end = '120'", "wrong-type", "'120'", "", "120"},
            {"end = '01/02/2024'", "bad-date", "'01/02/2024'", "year-month-day"},
            {"end = 10:00:00", "wrong-type", "10:00:00", "a date"},
            {"dates = ' '", "empty-value", "' '", "column name"},
            {"where = { Type = [] }", "empty-value", "[]"},
            {"where = { Type = [['a']] }", "wrong-type", "['a']"},
            {"[[target]]\nmtbf = 1", "wrong-type", "[[target]]", "Write [target]"},
            {"[target]\nmtbf = nan", "not-finite", "nan"},
            {"[forecast]\nhorizons = [1, inf]", "not-finite", "inf"},
            {"[forecast]\nhorizons = [1, -2]", "out-of-range", "-2", "above 0"},
            {"[forecast]\nlevel = 95", "out-of-range", "95", "For 95%, write 0.95.", "0.95"},
            {"[forecast]\nlevel = 1", "out-of-range", "1", "above 0 and below 1"},
            {"[components]\nseed = 1.5", "wrong-type", "1.5", "whole number"},
            {"[components]\nseed = 1e300", "wrong-type", "1e300"},
            {"[model]\nuse = []", "empty-value", "[]"},
            {"[model.exponential]\nbounds = { a = [1] }", "wrong-type", "[1]", "[low, high]"},
        });
}

TEST_CASE("keys that depend on each other are checked together") {
    check_mistakes(
        with_file,
        {
            {"[cost]\ntesting = 1\nfix_before_release = 2\nfix_after_release = 2.0", "cost-order",
             "2.0", "must be more than"},
            {"[cost]\ntesting = 1\nfix_before_release = 2", "missing-key", "[cost]",
             "fix_after_release"},
            {"[target]\nreliability = 0.9", "missing-key", "reliability", "`mission`"},
            {"[target]\nmtbf = 1\nmission = 1", "missing-key", "mission", "`reliability`"},
            {"[target]", "empty-target", "[target]"},
            {"[target]\nby = 2025-03-01", "empty-target", "[target]", "`by`"},
            {"[target]\nfailures = 20", "missing-key", "failures", "`mission`"},
            {"[target]\nopen = 0.5", "wrong-type", "0.5", "a whole number"},
            {"[target]\nopen = -1", "out-of-range", "-1"},
            {"[backlog]\npace = 0", "out-of-range", "0"},
            {"[releases]\ncurrent = 3.10", "wrong-type", "3.10", "in quotes", "\"3.10\""},
            {"[releases.dates]\n3.10 = 2024-03-01", "wrong-type", "3", "as in \"3.10\""},
            {"times = 'T'\ncounts = 'C'", "several-shapes", "counts", "`times` and `counts`"},
            {"times = [1, 2]", "inline-and-file", "file"},
            {"times = 'T'\nperiod_ends = 'E'", "needs-counts", "period_ends"},
            {"start = 2024-03-02\nend = 2024-03-01", "end-before-start", "2024-03-01"},
            {"[model.embedded-oss]\nfixed = { alpha = 2 }", "out-of-range", "2", "from -1 to 1"},
            {"[model.embedded-oss]\nbounds = { alpha = [-3, 0] }", "out-of-range", "-3"},
            {"[model.embedded-oss]\nbounds = { N = [5, 5] }", "empty-bounds", "[5, 5]"},
            {"[model.embedded-oss]\nbounds.N = [5, 9]\nstart.N = 10", "outside-bounds", "10"},
            {"[model.embedded-oss]\nfixed.N = 9\nstart = { N = 10 }", "unused-setting", "N"},
            {"[model]\nuse = 'nhpp'\n[model.embedded-oss]", "unused-setting", "embedded-oss"},
            {"[model.exponential]\n[model.goel-okumoto]", "duplicate-key", "goel-okumoto"},
            {"[components]\nweights = {}", "empty-value", "{}"},
            {"[portability]", "missing-key", "[portability]", "kernel"},
            {"[portability]\nkernel = 'K'\ncomponents = ['A', \"K\"]", "repeated-component",
             "\"K\""},
        });
    check_mistakes("", {
                           {"", "missing-data", "", "[data]"},
                           {"[data]", "missing-data", "[data]"},
                           {"[data]\nfiel = 'a.csv'", "unknown-key", "fiel", "", "file"},
                           {"[data]\ndates = 'Opened'", "needs-file", "'Opened'"},
                           {"[data]\ntimes = [1]\nwhere = { A = 1 }", "needs-file", "{ A = 1 }"},
                           {"version = 2\n[future]", "newer-version", "2", "Update rpat"},
                       });
}

TEST_CASE("the usual slips in TOML are named, with their fix") {
    check_mistakes(
        "[data]\n",
        {
            {R"(file = "C:\data\bugs.csv")", "backslash", R"("C:\data\bugs.csv")",
             "forward slashes", R"("C:/data/bugs.csv")"},
            {R"(file = "exports\bugs.csv")", "backslash", R"("exports\bugs.csv")", "",
             R"("exports/bugs.csv")"},
            {"file = my bugs.csv # mine", "syntax", "my bugs.csv", "needs quotes",
             "\"my bugs.csv\""},
            {"file = 2024.csv", "syntax", "2024.csv", "needs quotes", "\"2024.csv\""},
            {"file = \"a.csv\nunit = 'd'", "syntax", "\"a.csv", "closing quote", "\"a.csv\""},
            {"file = \u201Ca.csv\u201D", "syntax", "file = \u201Ca.csv\u201D", "curly",
             "file = \"a.csv\""},
            {"file\u00A0= 'a'", "syntax", "file\u00A0= 'a'", "non-breaking", "file = 'a'"},
            {"file: 'a.csv'", "syntax", ":", "not a colon", " ="},
            {"file =\nunit = 'd'", "syntax", "file", "needs a path"},
            {"file\nunit = 'd'", "syntax", "file", "key = value"},
            {"end = 0,9", "syntax", "0,9", "with a point", "0.9"},
            {"end = 1,000", "syntax", "1,000", "no separator"},
            {"end = .5", "syntax", ".5", "digit", "0.5"},
            {"end = 30 days", "syntax", "30 days", "number alone"},
            {"end = 90%", "syntax", "90%", "fraction"},
            {"end = 2024/3/1", "syntax", "2024/3/1", "year-month-day", "2024-03-01"},
            {"end = 2024-02-30", "syntax", "2024-02-30", "not a valid date"},
            {"end = 2024-03-01 09:30", "syntax", "2024-03-01 09:30", "seconds",
             "\"2024-03-01 09:30\""},
            {"times = [1 2 3]", "syntax", "1 2 3", "commas"},
            {"times = [\n1\n2\n]", "syntax", "2", "comma is missing"},
            {"times = [1, 2\nunit = 'd'", "syntax", "[", "closing ]"},
            {"times = [1, 2\n\n[cost]", "syntax", "[", "closing ]"},
            {"times = [1,5, 2,25]", "decimal-comma", "1,5", "two numbers"},
            {"where = { Type = Bug }", "syntax", "Bug", "needs quotes", "\"Bug\""},
            {"where = { Type = ['a', Bug] }", "syntax", "Bug", "needs quotes", "\"Bug\""},
            {"where = { Issue Type = 'Bug' }", "syntax", "Issue Type", "needs quotes",
             "\"Issue Type\""},
            {"where = { Catégorie = 'Bug' }", "syntax", "Catégorie", "needs quotes",
             "\"Catégorie\""},
            {"where = {\nType = 'Bug'\n}", "syntax", "{", "[data.where]"},
            {"file = 'a'\nfile = 'b'", "duplicate-key", "file", "line 2"},
            {"[data]", "duplicate-key", "data", "line 1"},
            {"[cost", "syntax", "[cost", "closing ]"},
            {"// note", "syntax", "// note", "#", "# note"},
            {"<<<<<<< HEAD", "syntax", "<<<<<<< HEAD", "merge conflict"},
            {"file = 'a' 'b'", "syntax", "'b'", "not valid TOML"},
            {"# caf\xE9\nfile = 'a'", "encoding", "\xE9", "UTF-8"},
        });
}

TEST_CASE("lists without spaces are not taken for decimal commas") {
    CHECK(parse("data.times = [1,2,3,\n4,5]").diagnostics.empty());
    CHECK(parse("data.times = [1,2]").diagnostics.empty());
}

TEST_CASE("inf leaves a bound open even where the parameter has a limit") {
    CHECK(
        parse("data.times = [1]\nmodel.embedded-oss.bounds.alpha = [0, inf]").diagnostics.empty());
}

TEST_CASE("input past a limit is refused, and the limit named") {
    const std::string text = GENERATE(
        repeated("a.", 200'000) + "a = 1", "a = " + repeated("[", 200'000),
        "a = " + repeated("{a=", 200'000), "[" + repeated("a.", 200'000), repeated("a=1\n", 20'000),
        repeated("a", 1000) + " = 1", std::string(limits::spec_bytes + 1, '#'),
        "data.times = [1]\nforecast.horizons = [" + repeated("1,", 101) + "]");
    const Diagnostics found = parse(text).diagnostics;
    REQUIRE(found.size() == 1);
    CHECK(found[0].code == "limit");
    CHECK(found[0].range);
}

TEST_CASE("a flood of mistakes is cut short") {
    CHECK(parse("data.times = [" + repeated("true,", 5000) + "]").diagnostics.size() == 100);
}
