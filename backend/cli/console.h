#pragma once

#include "core/diagnostic.h"

#include <stdexcept>

namespace rpat::cli {

/// The exit statuses, from best to worst.
enum class Exit { Done = 0, CheckFailed = 1, BadInput = 2 };

/// Ends the command with Exit::BadInput. Its message is in whole sentences.
struct CommandError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Writes to standard output, and throws CommandError if that fails.
void print(std::string_view text);

/// "rpat: error: ...", on a line.
std::string error_line(std::string_view message);

/// "wrote: PATH", on a line.
std::string file_line(std::string_view action, std::string_view path);

/// One line for each error and warning.
std::string problem_lines(const Diagnostics& diagnostics);

} // namespace rpat::cli
