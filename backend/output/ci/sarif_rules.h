#pragma once

#include <string>
#include <string_view>

namespace rpat {

/// What a diagnostic's code means wherever it is raised. GitHub needs all three texts.
struct SarifRule {
    std::string short_description;
    std::string full_description;
    std::string help;
};

SarifRule sarif_rule(std::string_view id);

} // namespace rpat
