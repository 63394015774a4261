#include "core/platform.h"

#include "core/decoding.h"
#include "core/native/descriptor.h"
#include "core/paths.h"
#include "core/platform_io.h"

#include <fmt/core.h>

#include <csignal>
#include <cstdlib>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

// macOS has these two of POSIX in another header, and under another name.
#ifdef __APPLE__
#include <sys/random.h>
#define st_ctim st_ctimespec
#endif

namespace rpat {
namespace {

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
    if (std::cmp_greater(status.st_size, limit)) {
        return {.error = fmt::format("is larger than the limit of {} MB", limit >> 20U)};
    }

    const auto size = static_cast<std::size_t>(status.st_size);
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

std::optional<std::string> decode_on_host(const std::string& /*encoding*/,
                                          std::string_view /*bytes*/) {
    return std::nullopt;
}

std::optional<std::string> write_file_atomically(const std::string& path, std::string_view bytes) {
    const auto failure = [] { return fmt::format("cannot be written ({})", last_error()); };

    // In the same folder, because a rename cannot cross file systems.
    const std::string draft = folder_of(path) + ".rpat-" + secure_random_hex(8);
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

bool wait_for_standard_input(int milliseconds) {
    pollfd readable{.fd = STDIN_FILENO, .events = POLLIN};
    return poll(&readable, 1, milliseconds) != 0;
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

} // namespace rpat
