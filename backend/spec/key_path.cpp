#include "spec/key_path.h"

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
    const std::string triple(3, quote);
    const std::string_view quotes = written.substr(0, written.starts_with(triple) ? 3 : 1);
    // A line end straight after triple quotes is no part of the string.
    const std::size_t start = written.find_first_not_of("\r\n", quotes.size());
    std::string text;
    for (std::size_t at = start; at < written.size() && !written.substr(at).starts_with(quotes);
         ++at) {
        const std::string_view pair = written.substr(at, 2);
        if (quote == '"' && (pair == "\\\"" || pair == "\\\\")) {
            ++at;
        }
        text += written[at];
    }
    return text;
}

} // namespace rpat
