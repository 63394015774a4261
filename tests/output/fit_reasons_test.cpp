#include "output/fit_reasons.h"

#include "support/files.h"

#include <catch2/catch.hpp>

namespace rpat {

TEST_CASE("a fit's reasons are worded with its own figures") {
    const auto text_of = [](const char* model, const History& data,
                            ParameterSettings settings = {}) {
        return reason_text(
            fit_model(*find_model(model), data, {.parameters = std::move(settings)}));
    };
    const History ntds = testing::ntds();
    CHECK(text_of("exponential", ntds).empty());
    CHECK(text_of("gamma", testing::from_intervals({3, 5})) ==
          "This model needs at least 3 failures, and the data has 2.");
    CHECK_THAT(text_of("pareto", ntds), Catch::Contains("the simpler exponential model"));
    CHECK_THAT(text_of("exponential", ntds, {.bounds = {{"a", {50, 80}}}}),
               Catch::StartsWith("a stopped at 50,"));
    CHECK_THAT(text_of("jelinski-moranda", ntds, {.fixed = {{"N", 20}}}),
               Catch::Contains("N must be at least 26"));
}

} // namespace rpat
