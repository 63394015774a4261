#pragma once

#include <nlohmann/json_fwd.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace rpat {

struct History;
struct Range;

using Json = nlohmann::ordered_json;

/// On one line, with any invalid UTF-8 replaced.
std::string serialize(const Json& json);

Json range_json(const Range& range);

/// Null unless the value exists and is finite.
Json number_json(std::optional<double> value);

/// Null if the text is empty.
Json text_json(std::string_view text);

/// The date at an elapsed time. Null for undated data.
Json date_json(const History& data, std::optional<double> time);

} // namespace rpat
