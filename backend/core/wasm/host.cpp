#include "core/wasm/host.h"

namespace rpat {
namespace {

struct HostBytes {
    const char* start;
    std::size_t size;
};

} // namespace

// The host keeps a list of byte strings, which a call replaces with its answer. They are copied in
// once there is room for them, so that running out of memory is an ordinary exception.
RPAT_IMPORT("call") void rpat_host_call(const void* words, std::size_t count);
RPAT_IMPORT("count") std::size_t rpat_host_count();
RPAT_IMPORT("size") std::size_t rpat_host_size(std::size_t index);
RPAT_IMPORT("copy") void rpat_host_copy(std::size_t index, char* destination);

std::vector<std::string> host_arguments() {
    std::vector<std::string> values(rpat_host_count());
    for (std::size_t index = 0; index < values.size(); ++index) {
        values[index].resize(rpat_host_size(index));
        rpat_host_copy(index, values[index].data());
    }
    return values;
}

HostAnswer call_host(std::string_view name, const std::vector<std::string_view>& arguments) {
    std::vector<HostBytes> words{{name.data(), name.size()}};
    for (const std::string_view argument : arguments) {
        words.push_back({argument.data(), argument.size()});
    }
    rpat_host_call(words.data(), words.size());

    std::vector<std::string> values = host_arguments();
    std::string error = std::move(values.at(0));
    values.erase(values.begin());
    return {std::move(error), std::move(values)};
}

} // namespace rpat
