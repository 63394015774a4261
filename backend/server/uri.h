#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rpat::server {

/// The absolute path of a file: URI. Empty for any other.
std::optional<std::string> path_of_uri(std::string_view uri);

std::string uri_of_path(std::string_view path);

/// Whether the name ends in ".rpat", in any letter case.
bool is_spec_name(std::string_view name);

} // namespace rpat::server
