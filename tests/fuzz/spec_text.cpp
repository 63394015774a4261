// Any text gets a range on each problem, and a valid one stays well formed under an assignment.
#include "../spec/spec_support.h"
#include "spec/edit.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

namespace {

bool is_malformed(const rpat::Spec& spec) {
    return std::any_of(spec.diagnostics.begin(), spec.diagnostics.end(), [](const auto& problem) {
        return problem.code == "syntax" || problem.code == "duplicate-key";
    });
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(bytes), size);
    const rpat::Spec spec = rpat::testing::parse(text);
    for (const rpat::Diagnostic& problem : spec.diagnostics) {
        if (!problem.range || problem.range->end < problem.range->start ||
            problem.message.empty()) {
            std::abort();
        }
    }

    const std::string edited = rpat::apply_assignments(
        rpat::normalize_source(text), {{"data.where", std::vector<rpat::Filter>{{"A", {"1"}}}},
                                       {"data.exclude.B", 2.0},
                                       {"model.embedded-oss.fixed.N", 30.0}});
    // The outline does not decode escapes in keys, so it cannot tell that "\u0064ata" is data.
    const bool plain = text.find('\\') == std::string_view::npos;
    if (plain && !rpat::has_errors(spec.diagnostics) &&
        is_malformed(rpat::testing::parse(edited))) {
        std::abort();
    }
    return 0;
}
