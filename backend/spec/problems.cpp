#include "spec/problems.h"

#include "core/text.h"

#include <algorithm>

namespace rpat {

void Problems::error(Span span, std::string key, std::string code, std::string message,
                     std::vector<Fix> fixes) {
    if (!full()) {
        add(error_at(std::move(key), std::move(code), std::move(message)), span, std::move(fixes));
    }
}

void Problems::warning(Span span, std::string key, std::string code, std::string message,
                       std::vector<Fix> fixes) {
    // Warnings leave room, so that they never crowd out an error.
    constexpr std::size_t most_before_a_warning = 50;
    if (diagnostics_.size() < most_before_a_warning) {
        add(warning_at(std::move(key), std::move(code), std::move(message)), span,
            std::move(fixes));
    }
}

bool Problems::full() const {
    constexpr std::size_t most = 100;
    return diagnostics_.size() >= most;
}

Diagnostics Problems::take() {
    std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                     [](const Diagnostic& a, const Diagnostic& b) {
                         return a.range.value_or(Range{}).start < b.range.value_or(Range{}).start;
                     });
    return std::move(diagnostics_);
}

void Problems::add(Diagnostic diagnostic, Span span, std::vector<Fix> fixes) {
    diagnostic.range = source_.range(span);
    diagnostic.fixes = std::move(fixes);
    diagnostics_.push_back(std::move(diagnostic));
}

Fix change_to(const std::string& text) {
    return {.title = "Change to " + excerpt(text), .replacement = Verbatim{text}};
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t length = std::min({text.size(), longest, text.find_first_of("\r\n")});
    if (length == text.size()) {
        return std::string(text);
    }
    while (length > 0 && utf16_length(text.substr(length, 1)) == 0) {
        --length;
    }
    return std::string(text.substr(0, length)) + "...";
}

} // namespace rpat
