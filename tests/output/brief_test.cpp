#include "analysis/analyzer.h"
#include "output/formats.h"

#include <catch2/catch.hpp>

namespace rpat {

TEST_CASE("a long title and a flood of warnings leave the answer on one screen") {
    std::string title;
    for (int word = 0; word < 2000; ++word) {
        title += "word ";
    }
    const std::string text = "title = \"" + title + "\"\n[data]\n" +
                             "counts = [40, 31, 25, 18, 15, 11, 8, 7]\n[target]\nmtbf = 2";
    Result result = Analyzer().analyze({.path = "test.rpat", .text = text}, DiskFiles());
    result.diagnostics.assign(60, warning_at("data", "skipped-rows", "Some doubt."));

    const std::string brief = render_brief(result, build_report(result));

    const auto lines_with = [&brief](const std::string& words) {
        int count = 0;
        for (auto at = brief.find(words); at != std::string::npos; at = brief.find(words, at + 1)) {
            ++count;
        }
        return count;
    };
    CHECK(lines_with("\n") == 40);
    CHECK(lines_with("Not ready:") == 1);
    CHECK(lines_with("Keep testing.") == 1);
    CHECK(lines_with(std::to_string(60 - lines_with("Some doubt.")) + " more warnings") == 1);
}

} // namespace rpat
