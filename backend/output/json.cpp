#include "output/json.h"

#include "core/diagnostic.h"
#include "core/history.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rpat {

std::string serialize(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json range_json(const Range& range) {
    const auto position_json = [](const Position& position) {
        return Json{{"line", position.line}, {"character", position.character}};
    };
    return {{"start", position_json(range.start)}, {"end", position_json(range.end)}};
}

Json number_json(std::optional<double> value) {
    return value && std::isfinite(*value) ? Json(*value) : Json();
}

Json text_json(std::string_view text) {
    return text.empty() ? Json() : Json(text);
}

Json date_json(const History& data, std::optional<double> time) {
    if (!is_dated(data) || !time || !std::isfinite(*time)) {
        return nullptr;
    }
    return format_date(instant_of(data, *time));
}

} // namespace rpat
