#include "support/memory_files.h"

#include <catch2/catch.hpp>

#include <stdexcept>

using namespace rpat;

namespace {

class ThrowingFiles : public testing::MemoryFiles {
public:
    [[nodiscard]] FileContents read(const std::string& /*path*/,
                                    std::size_t /*limit*/) const override {
        throw std::length_error("no room for the file");
    }
};

} // namespace

TEST_CASE("an exception inside the analysis becomes an error that names its cause") {
    const Result result = testing::analyze_text("[data]\nfile = 'bugs.csv'\n", ThrowingFiles());

    CHECK(result.complete);
    REQUIRE(result.diagnostics.size() == 1);
    CHECK(result.diagnostics[0].code == "internal-error");
    CHECK(result.diagnostics[0].severity == Severity::Error);
    CHECK(result.diagnostics[0].file == "test.rpat");
    CHECK_THAT(result.diagnostics[0].message, Catch::Contains("no room for the file"));
}
