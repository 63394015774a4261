#include "server/uri.h"

#include "core/text.h"

#include <fmt/core.h>

#include <charconv>
#include <filesystem>

namespace rpat::server {
namespace {

std::string percent_decoded(std::string_view text) {
    std::string decoded;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view digits = text.substr(at + 1, 2);
        unsigned char byte = 0;
        if (text[at] == '%' && digits.size() == 2 &&
            std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr == digits.data() + 2) {
            decoded += static_cast<char>(byte);
            at += 2;
        } else {
            decoded += text[at];
        }
    }
    return decoded;
}

} // namespace

std::optional<std::string> path_of_uri(std::string_view uri) {
    if (ascii_lower(uri.substr(0, 6)) != "file:/") {
        return std::nullopt;
    }
    std::string path = percent_decoded(uri.substr(5));
    for (const std::string_view this_machine : {"///", "//localhost/"}) {
        if (path.starts_with(this_machine)) {
            path.erase(0, this_machine.size() - 1);
        }
    }
    if (path.find('\0') != std::string::npos) {
        return std::nullopt;
    }
    // Where paths have drive letters, /c:/work means c:/work.
    if (path.find(':') == 2 && std::filesystem::path(path.substr(1)).is_absolute()) {
        path.erase(0, 1);
    }
    return path;
}

std::string uri_of_path(std::string_view path) {
    std::string uri = path.starts_with('/') ? "file://" : "file:///";
    for (const char c : std::filesystem::path(path).lexically_normal().generic_string()) {
        const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
                           (c >= '-' && c <= '9') || c == '_' || c == '~';
        uri += plain ? std::string{c} : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return uri;
}

bool is_spec_name(std::string_view name) {
    return ascii_lower(name).ends_with(".rpat");
}

} // namespace rpat::server
