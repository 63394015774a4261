#include "core/uri.h"

#include "core/text.h"

#include <fmt/core.h>

#include <charconv>

namespace rpat {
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

std::optional<std::string> path_of_uri(std::string_view uri, PathStyle style) {
    if (ascii_lower(uri.substr(0, 6)) != "file:/") {
        return std::nullopt;
    }
    std::string path = generic_path(percent_decoded(uri.substr(5)), style);
    for (const std::string_view this_machine : {"///", "//localhost/"}) {
        if (path.starts_with(this_machine)) {
            path.erase(0, this_machine.size() - 1);
        }
    }
    if (path.find('\0') != std::string::npos) {
        return std::nullopt;
    }
    // Where paths have drive letters, /c:/work means c:/work.
    if (style == PathStyle::Windows && path.find(':') == 2) {
        path.erase(0, 1);
    }
    return path;
}

std::string uri_of_path(std::string_view path, PathStyle style) {
    const std::string_view root = root_of(path, style);
    const std::string normal = normal_path(path, style);
    if (root.starts_with('/')) {
        // The server of a share is the URI's host.
        return (root.starts_with("//") ? "file:" : "file://") + percent_encoded_path(normal);
    }
    return "file:///" + std::string(root) + percent_encoded_path(normal.substr(root.size()));
}

std::string percent_encoded_path(std::string_view path) {
    std::string encoded;
    for (const char c : path) {
        const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
                           (c >= '-' && c <= '9') || c == '_' || c == '~';
        encoded += plain ? std::string{c} : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return encoded;
}

} // namespace rpat
