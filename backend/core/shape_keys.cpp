#include "core/shape_keys.h"

#include <algorithm>

namespace rpat {

std::string_view shape_name(DataShape shape) {
    const auto names_it = [shape](const auto& key) { return key.second == shape; };
    return std::find_if(shape_keys.begin(), shape_keys.end(), names_it)->first;
}

std::string shape_key(DataShape shape) {
    return "data." + std::string(shape_name(shape));
}

} // namespace rpat
