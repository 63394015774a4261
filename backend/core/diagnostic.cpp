#include "core/diagnostic.h"

#include <algorithm>

namespace rpat {

Diagnostic error_at(std::string key, std::string code, std::string message) {
    return {Severity::Error, std::move(code), std::move(message), std::move(key)};
}

Diagnostic warning_at(std::string key, std::string code, std::string message) {
    return {Severity::Warning, std::move(code), std::move(message), std::move(key)};
}

Diagnostic info_at(std::string key, std::string code, std::string message) {
    return {Severity::Info, std::move(code), std::move(message), std::move(key)};
}

Fix set_key(std::string title, std::string key, SettingValue value, std::string lead_in) {
    return {.title = std::move(title),
            .assignments = {{std::move(key), std::move(value)}},
            .lead_in = std::move(lead_in)};
}

bool has_errors(const Diagnostics& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& diagnostic) {
        return diagnostic.severity == Severity::Error;
    });
}

std::string_view severity_name(Severity severity) {
    switch (severity) {
    case Severity::Error:
        return "error";
    case Severity::Warning:
        return "warning";
    case Severity::Info:
        break;
    }
    return "info";
}

} // namespace rpat
