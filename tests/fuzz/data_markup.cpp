// Jira's and Bugzilla's XML, and Jira's HTML.
#include "data_promises.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string_view input(data, size);
    // Other text has a target of its own.
    if (input.find('<') != std::string_view::npos) {
        rpat::fuzzing::check_loading(input);
    }
    return 0;
}
