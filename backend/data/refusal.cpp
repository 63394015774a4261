#include "data/refusal.h"

#include "core/text.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

namespace rpat::data {

void refuse(std::string key, std::string code, std::string message, std::vector<Fix> fixes) {
    Diagnostic diagnostic = error_at(std::move(key), std::move(code), std::move(message));
    diagnostic.fixes = std::move(fixes);
    throw Refusal(std::move(diagnostic));
}

void refuse_line(int line, std::string code, std::string message) {
    throw Refusal(
        {.code = std::move(code), .message = std::move(message), .range = line_range(line)});
}

Diagnostic warning_at_line(int line, std::string code, std::string message) {
    return {.severity = Severity::Warning,
            .code = std::move(code),
            .message = std::move(message),
            .range = line_range(line)};
}

Range line_range(int line) {
    return {{line - 1, 0}, {line, 0}};
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::string shown = "\"";
    while (!text.empty() && shown.size() <= longest) {
        const char32_t point = take_code_point(text);
        append_utf8(shown, is_control(point) ? U' ' : point);
    }
    return shown + (text.empty() ? "\"" : "...\"");
}

std::string some_in_quotes(const std::vector<std::string>& items, std::size_t most) {
    std::vector<std::string> shown;
    for (const std::string& item : items) {
        if (shown.size() == most) {
            shown.push_back(fmt::format("{} more", items.size() - most));
            break;
        }
        shown.push_back(in_quotes(item));
    }
    return list_in_words(shown);
}

} // namespace rpat::data
