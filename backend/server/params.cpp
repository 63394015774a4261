#include "server/params.h"

#include "core/uri.h"
#include "server/rpc.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <limits>

namespace rpat::server {

Json optional_param(const Json& params, const char* pointer) {
    const Json::json_pointer place(pointer);
    return params.contains(place) ? params.at(place) : Json();
}

bool flag_param(const Json& params, const char* pointer) {
    return optional_param(params, pointer) == true;
}

Position position_param(const Json& position) {
    const auto coordinate = [&](const char* name) {
        const auto value = position.at(name).get<double>();
        if (value < 0) {
            throw RpcError(RpcCode::InvalidParams, "A position cannot be negative.");
        }
        return static_cast<int>(std::min<double>(value, std::numeric_limits<int>::max()));
    };
    return {coordinate("line"), coordinate("character")};
}

Range range_param(const Json& range) {
    const Range read{position_param(range.at("start")), position_param(range.at("end"))};
    if (read.end < read.start) {
        throw RpcError(RpcCode::InvalidParams, "A range cannot end before it starts.");
    }
    return read;
}

std::string document_uri(const Json& params) {
    return params.at("textDocument").at("uri").get<std::string>();
}

std::int64_t version_param(const Json& params) {
    const Json& version = params.at("textDocument").at("version");
    if (!version.is_number_integer()) {
        throw RpcError(RpcCode::InvalidParams, "A version must be a whole number.");
    }
    return version.get<std::int64_t>();
}

std::string path_param(const Json& params) {
    const auto path = path_of_uri(params.at("uri").get<std::string>());
    if (!path) {
        throw RpcError(RpcCode::InvalidParams, "`uri` must be a file: URI with an absolute path.");
    }
    return *path;
}

} // namespace rpat::server
