// The operating system's calls that only the outer layers need.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rpat {

/// Replaces the file in one step, so that readers see all of the old text or all of the new. A
/// symbolic link is replaced, not followed. Gives a clause to follow the file's name if it fails.
[[nodiscard]] std::optional<std::string> write_file_atomically(const std::string& path,
                                                               std::string_view bytes);

/// Unbuffered. Gives the cause if it fails, such as "No space left on device".
[[nodiscard]] std::optional<std::string> write_standard_output(std::string_view bytes);
void write_standard_error(std::string_view bytes);

/// Whether reading would return at once, after waiting at most this long for that.
bool wait_for_standard_input(int milliseconds);

/// Waits for input and gives the number of bytes read: 0 at its end, or on an error.
std::size_t read_standard_input(char* buffer, std::size_t size);

/// Makes a write to a closed pipe or socket fail, where it would have ended the process.
void ignore_broken_pipes();

/// Twice as many hexadecimal digits as `bytes`, fit for a secret.
std::string secure_random_hex(std::size_t bytes);

struct ProcessRequest {
    /// The program, which is looked up in PATH, and its arguments. No shell is involved.
    std::vector<std::string> command;
    std::string input;
    /// Environment variables that the program must not inherit.
    std::vector<std::string> hidden_variables;
    /// The program is stopped once it has printed more than this.
    std::size_t output_limit = std::size_t{1} << 20U;
};

struct ProcessOutcome {
    /// Impossible: no program at all can be started here, as in a browser.
    enum class Status { Succeeded, Failed, NotStarted, Impossible, TooMuchOutput };

    Status status = Status::NotStarted;
    std::string output;
    /// Its standard error, or why it did not start.
    std::string errors;
};

ProcessOutcome run_process(const ProcessRequest& request);

/// Whether a process with this positive id can be seen from here, whoever owns it.
bool is_process_running(int id);

} // namespace rpat
