#pragma once

namespace rpat {

/// Speaks LSP on standard input and output until the client leaves. Gives the exit status.
int run_lsp();

} // namespace rpat
