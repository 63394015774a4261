#pragma once

#include <string_view>

namespace rpat {

std::string_view program_version();

} // namespace rpat
