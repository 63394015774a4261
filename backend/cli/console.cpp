#include "cli/console.h"

#include "core/platform_io.h"
#include "output/escape.h"
#include "output/formats.h"

#include <fmt/core.h>

namespace rpat::cli {

void print(std::string_view text) {
    if (const auto failure = write_standard_output(text)) {
        throw CommandError(fmt::format("The output cannot be written ({}).", *failure));
    }
}

std::string error_line(std::string_view message) {
    return fmt::format("rpat: error: {}\n", escape_terminal(message));
}

std::string file_line(std::string_view action, std::string_view path) {
    return fmt::format("{}: {}\n", action, escape_terminal(path));
}

std::string problem_lines(const Diagnostics& diagnostics) {
    std::string lines;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity != Severity::Info) {
            lines += diagnostic_line(diagnostic) + '\n';
        }
    }
    return lines;
}

} // namespace rpat::cli
