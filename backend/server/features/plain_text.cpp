#include "server/features/plain_text.h"

#include <algorithm>

namespace rpat::server {

std::string plain_text_of(std::string_view markdown) {
    // The blank line that follows a rule is left to stand for it.
    constexpr std::string_view rule = "\n---\n";
    std::string text;
    while (!markdown.empty()) {
        std::size_t taken = 1;
        if (markdown.starts_with('`')) {
            const std::size_t end = std::min(markdown.find('`', 1), markdown.size());
            text += markdown.substr(1, end - 1);
            taken = end + 1;
        } else if (markdown.starts_with('\\')) {
            text += markdown.substr(1, 1);
            taken = 2;
        } else if (markdown.starts_with("**")) {
            taken = 2;
        } else if (markdown.starts_with(rule)) {
            taken = rule.size();
        } else {
            text += markdown.front();
        }
        markdown.remove_prefix(std::min(taken, markdown.size()));
    }
    return text;
}

} // namespace rpat::server
