#pragma once

namespace rpat {

/// Speaks LSP on standard input and output until the client leaves. Gives the exit status.
/// `client_process` is the client's process id, or 0.
int run_lsp(int client_process);

} // namespace rpat
