#include "core/platform.h"

#include "core/decoding.h"
#include "core/platform_io.h"
#include "core/wasm/host.h"

#include <fmt/core.h>

namespace rpat {
namespace {

FileContents unreadable(const HostAnswer& answer) {
    if (answer.error == "ENOENT" || answer.error == "ENOTDIR") {
        return {.error = "does not exist", .missing = true};
    }
    return {.error = fmt::format("cannot be read ({})", answer.cause())};
}

} // namespace

FileContents read_file(const std::string& path, std::size_t limit) {
    const HostAnswer status = call_host("status", {path});
    if (status.failed()) {
        return unreadable(status);
    }
    if (const std::string& kind = status.values.at(0); kind != "file") {
        return {.error = kind == "folder" ? "is a folder" : "is not a regular file"};
    }
    if (std::stoull(status.values.at(1)) > limit) {
        return {.error = fmt::format("is larger than the limit of {} MB", limit >> 20U)};
    }

    HostAnswer contents = call_host("read", {path});
    if (contents.failed()) {
        return unreadable(contents);
    }
    return {.bytes = std::make_shared<const std::string>(std::move(contents.values.at(0)))};
}

std::string file_stamp(const std::string& path) {
    const HostAnswer status = call_host("status", {path});
    return status.failed() ? "" : status.values.at(2);
}

std::optional<std::string> environment_variable(const char* name) {
    const std::string value = call_host("environment", {name}).values.at(0);
    return value.empty() ? std::nullopt : std::optional(value);
}

std::optional<std::string> decode_on_host(const std::string& encoding, std::string_view bytes) {
    const HostAnswer answer = call_host("decode", {encoding, bytes});
    if (answer.failed()) {
        return std::nullopt;
    }
    std::string text;
    for (const std::string& piece : answer.values) {
        text += piece;
    }
    return text;
}

std::optional<std::string> write_file_atomically(const std::string& path, std::string_view bytes) {
    if (const HostAnswer answer = call_host("write", {path, bytes}); answer.failed()) {
        return fmt::format("cannot be written ({})", answer.cause());
    }
    return std::nullopt;
}

std::optional<std::string> write_standard_output(std::string_view bytes) {
    const HostAnswer answer = call_host("output", {bytes});
    return answer.failed() ? std::optional(answer.cause()) : std::nullopt;
}

void write_standard_error(std::string_view bytes) {
    call_host("errors", {bytes});
}

ProcessOutcome run_process(const ProcessRequest& request) {
    using Status = ProcessOutcome::Status;

    const std::string limit = std::to_string(request.output_limit);
    std::string hidden;
    for (const std::string& name : request.hidden_variables) {
        hidden += name + '=';
    }
    std::vector<std::string_view> arguments{request.input, limit, hidden};
    arguments.insert(arguments.end(), request.command.begin(), request.command.end());

    HostAnswer answer = call_host("run", arguments);
    if (answer.error == "ENOBUFS") {
        return {.status = Status::TooMuchOutput};
    }
    if (answer.failed()) {
        return {.status = answer.error == "ENOSYS" ? Status::Impossible : Status::NotStarted,
                .errors = answer.cause()};
    }
    return {answer.values.at(0) == "0" ? Status::Succeeded : Status::Failed,
            std::move(answer.values.at(1)), std::move(answer.values.at(2))};
}

bool is_process_running(int id) {
    return call_host("isRunning", {std::to_string(id)}).values.at(0) == "true";
}

} // namespace rpat
