#include "spec/key_path.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {

std::string join_key(const KeyPath& path) {
    std::string key;
    for (std::size_t i = 0; i < path.size(); ++i) {
        key += i == 0 ? "" : ".";
        key += path[i];
    }
    return key;
}

bool starts_with_path(const KeyPath& path, const KeyPath& prefix) {
    return path.size() >= prefix.size() && std::equal(prefix.begin(), prefix.end(), path.begin());
}

std::string unquote(std::string_view written) {
    if (!written.starts_with('"') && !written.starts_with('\'')) {
        return std::string(written);
    }
    const char quote = written.front();
    std::string text;
    for (std::size_t at = 1; at < written.size() && written[at] != quote; ++at) {
        const std::string_view pair = written.substr(at, 2);
        if (quote == '"' && (pair == "\\\"" || pair == "\\\\")) {
            ++at;
        }
        text += written[at];
    }
    return text;
}

std::string quote_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\') {
            quoted += {'\\', c};
        } else if (byte < 0x20 || byte == 0x7F) {
            quoted += fmt::format("\\u{:04X}", byte);
        } else {
            quoted += c;
        }
    }
    return quoted + '"';
}

std::string quote_key(std::string_view name) {
    const auto is_plain = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               c == '_' || c == '-';
    };
    const bool bare = !name.empty() && std::all_of(name.begin(), name.end(), is_plain);
    return bare ? std::string(name) : quote_string(name);
}

} // namespace rpat
