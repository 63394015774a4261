#pragma once

namespace rpat::cli {

/// Gives the exit status.
int run_command_line(int argc, const char* const* argv);

} // namespace rpat::cli
