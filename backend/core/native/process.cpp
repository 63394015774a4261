#include "core/native/descriptor.h"
#include "core/platform_io.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <mutex>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

// POSIX leaves it to programs to declare this.
extern "C" char** environ; // NOLINT(readability-redundant-declaration)

namespace rpat {
namespace {

struct Pipe {
    Descriptor reading;
    Descriptor writing;

    bool open() {
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0) {
            return false;
        }
        reading.reset(ends[0]);
        writing.reset(ends[1]);
        return fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 && fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
    }
};

std::vector<char*> environment_without(const std::vector<std::string>& names) {
    std::vector<char*> kept;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view text = *entry;
        if (std::find(names.begin(), names.end(), text.substr(0, text.find('='))) == names.end()) {
            kept.push_back(*entry);
        }
    }
    kept.push_back(nullptr);
    return kept;
}

/// Gives -1 and sets errno if the program does not start.
pid_t start_process(const ProcessRequest& request, const std::array<int, 3>& streams) {
    std::vector<std::string> words = request.command;
    std::vector<char*> arguments(words.size() + 1, nullptr);
    std::transform(words.begin(), words.end(), arguments.begin(),
                   [](std::string& word) { return word.data(); });

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; ++stream) {
        posix_spawn_file_actions_adddup2(&actions, streams.at(stream), stream);
    }

    pid_t process = -1;
    const int error = posix_spawnp(&process, arguments[0], &actions, nullptr, arguments.data(),
                                   environment_without(request.hidden_variables).data());
    posix_spawn_file_actions_destroy(&actions);
    errno = error;
    return error == 0 ? process : -1;
}

bool exits_successfully(pid_t process) {
    int status = 0;
    while (waitpid(process, &status, 0) < 0) {
        if (errno != EINTR) {
            return false;
        }
    }
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

/// Appends what has arrived, and closes the pipe at its end.
void read_from_pipe(Descriptor& pipe, std::string& text) {
    std::array<char, 65536> buffer{};
    const ssize_t count = read(pipe.number(), buffer.data(), buffer.size());
    if (count > 0) {
        text.append(buffer.data(), static_cast<std::size_t>(count));
    } else if (count == 0 || errno != EINTR) {
        pipe.reset();
    }
}

/// Serves all three streams at once, so that neither side can block the other.
ProcessOutcome converse(const ProcessRequest& request, Descriptor& input, Descriptor& output,
                        Descriptor& errors) {
    ProcessOutcome outcome;
    std::string_view unsent = request.input;
    while ((output.number() >= 0 || errors.number() >= 0) &&
           outcome.output.size() <= request.output_limit) {
        if (unsent.empty()) {
            input.reset();
        }
        std::array<pollfd, 3> streams{{{.fd = input.number(), .events = POLLOUT},
                                       {.fd = output.number(), .events = POLLIN},
                                       {.fd = errors.number(), .events = POLLIN}}};
        poll(streams.data(), streams.size(), -1);
        if (streams[0].revents != 0) {
            const ssize_t count = write(input.number(), unsent.data(), unsent.size());
            unsent.remove_prefix(count > 0 ? static_cast<std::size_t>(count) : 0);
        }
        if (streams[1].revents != 0) {
            read_from_pipe(output, outcome.output);
        }
        if (streams[2].revents != 0) {
            read_from_pipe(errors, outcome.errors);
            outcome.errors.resize(std::min(outcome.errors.size(), request.output_limit));
        }
    }
    input.reset();
    return outcome;
}

} // namespace

ProcessOutcome run_process(const ProcessRequest& request) {
    using Status = ProcessOutcome::Status;

    // Both ends of the input stay open here, so a program that ignores it raises no SIGPIPE.
    Pipe input;
    Pipe output;
    Pipe errors;
    pid_t process = -1;
    {
        // Another thread's program would inherit a pipe that is not yet marked to be closed.
        static std::mutex starting;
        const std::lock_guard lock(starting);
        if (input.open() && output.open() && errors.open() &&
            fcntl(input.writing.number(), F_SETFL, O_NONBLOCK) == 0) {
            process = start_process(request, {input.reading.number(), output.writing.number(),
                                              errors.writing.number()});
        }
        if (process < 0) {
            return {.errors = last_error()};
        }
    }
    output.writing.reset();
    errors.writing.reset();

    ProcessOutcome outcome = converse(request, input.writing, output.reading, errors.reading);
    if (outcome.output.size() > request.output_limit) {
        kill(process, SIGKILL);
        exits_successfully(process);
        return {.status = Status::TooMuchOutput};
    }
    outcome.status = exits_successfully(process) ? Status::Succeeded : Status::Failed;
    return outcome;
}

bool is_process_running(int id) {
    return kill(id, 0) == 0 || errno == EPERM;
}

} // namespace rpat
