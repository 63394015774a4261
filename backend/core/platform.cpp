#include "core/platform.h"
#include "core/platform_io.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

namespace rpat {
namespace {

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    ~Descriptor() {
        if (number_ >= 0) {
            close(number_);
        }
    }

    [[nodiscard]] int number() const {
        return number_;
    }

private:
    int number_;
};

std::string last_error() {
    return std::generic_category().message(errno);
}

FileContents unreadable() {
    if (errno == ENOENT || errno == ENOTDIR) {
        return {.error = "does not exist", .missing = true};
    }
    return {.error = fmt::format("cannot be read ({})", last_error())};
}

bool write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EAGAIN) {
            // A parent process may hand down a pipe that does not block.
            pollfd writable{.fd = descriptor, .events = POLLOUT};
            poll(&writable, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

std::size_t read_some(int descriptor, char* buffer, std::size_t size) {
    while (true) {
        const ssize_t count = read(descriptor, buffer, size);
        if (count >= 0) {
            return static_cast<std::size_t>(count);
        }
        if (errno == EAGAIN) {
            pollfd readable{.fd = descriptor, .events = POLLIN};
            poll(&readable, 1, -1);
        } else if (errno != EINTR) {
            return 0;
        }
    }
}

/// Reads to the end, or until there is more than `limit`.
std::string read_up_to(int descriptor, std::size_t limit) {
    std::string bytes;
    std::array<char, 65536> buffer{};
    while (bytes.size() <= limit) {
        const std::size_t count = read_some(descriptor, buffer.data(), buffer.size());
        if (count == 0) {
            break;
        }
        bytes.append(buffer.data(), count);
    }
    return bytes;
}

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

} // namespace

FileContents read_file(const std::string& path, std::size_t limit) {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct stat status {};
    if (file.number() < 0 || fstat(file.number(), &status) != 0) {
        return unreadable();
    }
    if (!S_ISREG(status.st_mode)) {
        return {.error = S_ISDIR(status.st_mode) ? "is a folder" : "is not a regular file"};
    }
    const auto size = static_cast<std::size_t>(status.st_size);
    if (size > limit) {
        return {.error = fmt::format("is larger than the limit of {} MB", limit >> 20U)};
    }

    std::string bytes(size, '\0');
    std::size_t filled = 0;
    while (filled < size) {
        const ssize_t count = read(file.number(), bytes.data() + filled, size - filled);
        if (count == 0) {
            break;
        }
        if (count < 0 && errno != EINTR) {
            return unreadable();
        }
        filled += count > 0 ? static_cast<std::size_t>(count) : 0;
    }
    bytes.resize(filled);
    return {.bytes = std::make_shared<const std::string>(std::move(bytes))};
}

std::string file_stamp(const std::string& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) {
        return {};
    }
    return fmt::format("{}:{}:{}.{}", status.st_ino, status.st_size, status.st_ctim.tv_sec,
                       status.st_ctim.tv_nsec);
}

std::optional<std::string> environment_variable(const char* name) {
    const char* value = std::getenv(name);
    if (value == nullptr || *value == '\0') {
        return std::nullopt;
    }
    return value;
}

std::optional<std::string> write_file_atomically(const std::string& path, std::string_view bytes) {
    const auto failure = [] { return fmt::format("cannot be written ({})", last_error()); };

    // In the same folder, because a rename cannot cross file systems.
    const std::string draft =
        std::filesystem::path(path).replace_filename(".rpat-" + secure_random_hex(8)).string();
    const Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.number() < 0) {
        return failure();
    }

    struct stat old {};
    if (lstat(path.c_str(), &old) == 0 && S_ISREG(old.st_mode)) {
        fchmod(file.number(), old.st_mode & 0777U);
    }
    if (write_all(file.number(), bytes) && fsync(file.number()) == 0 &&
        rename(draft.c_str(), path.c_str()) == 0) {
        return std::nullopt;
    }

    std::string cause = failure();
    unlink(draft.c_str());
    return cause;
}

std::optional<std::string> write_standard_output(std::string_view bytes) {
    if (write_all(STDOUT_FILENO, bytes)) {
        return std::nullopt;
    }
    return last_error();
}

void write_standard_error(std::string_view bytes) {
    write_all(STDERR_FILENO, bytes);
}

std::size_t read_standard_input(char* buffer, std::size_t size) {
    return read_some(STDIN_FILENO, buffer, size);
}

void ignore_broken_pipes() {
    std::signal(SIGPIPE, SIG_IGN);
}

std::string secure_random_hex(std::size_t bytes) {
    std::vector<unsigned char> random(bytes);
    if (getentropy(random.data(), random.size()) != 0) {
        throw std::system_error(errno, std::generic_category(), "no secure random numbers");
    }

    std::string digits;
    for (const unsigned char byte : random) {
        digits += fmt::format("{:02x}", byte);
    }
    return digits;
}

ProcessOutcome run_process(const ProcessRequest& request) {
    using Status = ProcessOutcome::Status;

    // Input and errors go through files in memory. With one pipe, neither side can block the other.
    const Descriptor input(memfd_create("input", MFD_CLOEXEC));
    const Descriptor errors(memfd_create("errors", MFD_CLOEXEC));
    std::array<int, 2> ends{};
    if (input.number() < 0 || errors.number() < 0 || !write_all(input.number(), request.input) ||
        lseek(input.number(), 0, SEEK_SET) != 0 || pipe2(ends.data(), O_CLOEXEC) != 0) {
        return {.errors = last_error()};
    }

    const Descriptor output(ends[0]);
    pid_t process = -1;
    {
        const Descriptor childs_output(ends[1]);
        process = start_process(request, {input.number(), childs_output.number(), errors.number()});
        if (process < 0) {
            return {.errors = last_error()};
        }
    }

    std::string printed = read_up_to(output.number(), request.output_limit);
    if (printed.size() > request.output_limit) {
        kill(process, SIGKILL);
        exits_successfully(process);
        return {.status = Status::TooMuchOutput};
    }

    const Status status = exits_successfully(process) ? Status::Succeeded : Status::Failed;
    lseek(errors.number(), 0, SEEK_SET);
    return {status, std::move(printed), read_up_to(errors.number(), request.output_limit)};
}

} // namespace rpat
