#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>

namespace rpat {

struct Range;

using Json = nlohmann::ordered_json;

/// On one line, with any invalid UTF-8 replaced.
std::string serialize(const Json& json);

Json range_json(const Range& range);

} // namespace rpat
