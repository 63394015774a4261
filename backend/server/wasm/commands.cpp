// `rpat lsp` and `rpat serve`, in a module that can neither wait for input nor listen on a port.
#include "core/platform_io.h"
#include "core/wasm/host.h"
#include "server/lsp_stdio.h"
#include "server/serve.h"

namespace rpat {

int run_lsp(int client_process) {
    // The host starts it once the command has returned.
    call_host("startServer", {std::to_string(client_process)});
    return 0;
}

int run_server(const ServeOptions& /*options*/) {
    write_standard_error(
        "rpat: error: `rpat serve` needs the native program, and this is the WebAssembly engine. "
        "`rpat report FILE -o DIR` writes the same page, and the VS Code extension keeps it "
        "live.\n");
    return 2;
}

} // namespace rpat
