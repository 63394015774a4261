// Each line is a JSON-RPC message. Every one that is promised a reply gets exactly one.
#include "server/session.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace rpat::server;
    std::atomic<int> owed = 0;
    {
        // With a served folder that does not exist, no file can be read.
        Session session(
            [&](const std::string&, Outgoing kind) { owed -= kind == Outgoing::Reply ? 1 : 0; },
            {.served_folder = "/dev/null/none"});
        for (std::string_view rest(reinterpret_cast<const char*>(bytes), size); !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            // rpat/diff would start git.
            if (line.find("diff") == std::string_view::npos) {
                owed += session.receive(line) ? 1 : 0;
            }
        }
    }
    if (owed != 0) {
        std::abort();
    }
    return 0;
}
