#include "core/platform.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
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

FileContents unreadable() {
    if (errno == ENOENT || errno == ENOTDIR) {
        return {.error = "does not exist"};
    }
    return {.error = fmt::format("cannot be read ({})", std::generic_category().message(errno))};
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

} // namespace rpat
