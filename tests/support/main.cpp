#include "core/platform.h"
#include "support/files.h"

#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>

#include <iostream>

// Catch2 2 cannot skip a test, so those on absent reference data are left out here.
int main(int argc, char** argv) {
    Catch::Session session;
    if (session.applyCommandLine(argc, argv) != 0) {
        return EXIT_FAILURE;
    }

    if (!rpat::environment_variable(rpat::testing::reference_variable)) {
        std::vector<std::string>& chosen = session.configData().testsOrTags;
        if (chosen.size() == 1 && chosen.front() == "[reference]") {
            std::cout << "Skipped: " << rpat::testing::reference_variable << " is not set.\n";
            return RPAT_SKIPPED_STATUS;
        }
        if (chosen.empty()) {
            chosen.emplace_back("~[reference]");
        }
    }
    // Catch2's own status is the number of failures, which could pass for a skip.
    return session.run() == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
