#pragma once

#include <cstdint>
#include <string>

namespace rpat {

struct ServeOptions {
    /// Nothing outside this folder is read.
    std::string root = ".";
    /// 0 picks a free one.
    std::uint16_t port = 0;
};

/// Serves the live page and JSON-RPC on loopback until interrupted. Prints its URL on standard
/// output, and why it cannot start on standard error. Gives the exit status.
int run_server(const ServeOptions& options);

} // namespace rpat
