#pragma once

#include "spec/value.h"

namespace rpat {

/// Collects the diagnostics of one text.
class Problems {
public:
    explicit Problems(const SourceText& source) : source_(source) {}

    [[nodiscard]] const SourceText& source() const {
        return source_;
    }

    void error(Span span, std::string key, std::string code, std::string message,
               std::vector<Fix> fixes = {});
    void warning(Span span, std::string key, std::string code, std::string message,
                 std::vector<Fix> fixes = {});

    /// Whether there are more than anyone would read. Further ones are dropped.
    [[nodiscard]] bool full() const;

    /// In the order of the text.
    Diagnostics take();

private:
    void add(Diagnostic diagnostic, Span span, std::vector<Fix> fixes);

    const SourceText& source_;
    Diagnostics diagnostics_;
};

/// A fix that puts `text` in place of the diagnostic's range.
Fix change_to(const std::string& text);

/// The user's own text, shortened to fit in a message.
std::string excerpt(std::string_view text);

} // namespace rpat
