// Who may talk to `rpat serve`. Any page in the user's browser can reach a loopback port, so the
// address alone protects nothing.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rpat::server {

/// The parts of an HTTP request that decide it.
struct Credentials {
    std::string_view host;
    std::optional<std::string_view> origin;
    std::string_view authorization;
    /// The path and query.
    std::string_view target;
};

struct Refusal {
    unsigned status = 0;
    std::string reason;
};

std::optional<Refusal> check_access(const Credentials& request, std::string_view token);

} // namespace rpat::server
