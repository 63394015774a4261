#pragma once

#include "core/paths.h"

namespace rpat {

/// The absolute path of a file: URI. Empty for any other.
std::optional<std::string> path_of_uri(std::string_view uri, PathStyle style = system_path_style());

std::string uri_of_path(std::string_view path, PathStyle style = system_path_style());

/// A relative path as a relative URI.
std::string percent_encoded_path(std::string_view path);

} // namespace rpat
