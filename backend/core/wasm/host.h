// The WebAssembly module's only way out, and its way in. The other side is engine/instance.ts.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#ifdef __wasm__
#define RPAT_IMPORT(name) extern "C" __attribute__((import_module("rpat"), import_name(name)))
#define RPAT_EXPORT(name) extern "C" __attribute__((export_name(name), used))
#else
// So that the linters, which compile for this machine, can read these files.
#define RPAT_IMPORT(name) extern "C"
#define RPAT_EXPORT(name) extern "C"
#endif

namespace rpat {

struct HostAnswer {
    /// The name of the error, such as "ENOENT". Empty if the call succeeded.
    std::string error;
    /// If the call failed, the one value is the cause in words.
    std::vector<std::string> values;

    [[nodiscard]] bool failed() const {
        return !error.empty();
    }

    [[nodiscard]] const std::string& cause() const {
        return values.at(0);
    }
};

HostAnswer call_host(std::string_view name, const std::vector<std::string_view>& arguments = {});

/// The arguments of the exported function that is running.
std::vector<std::string> host_arguments();

} // namespace rpat
