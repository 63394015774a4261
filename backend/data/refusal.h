#pragma once

#include "core/diagnostic.h"

#include <exception>
#include <string>
#include <string_view>
#include <vector>

namespace rpat::data {

/// Ends a load. It never leaves this layer: `load_data` turns it back into a diagnostic.
class Refusal : public std::exception {
public:
    explicit Refusal(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}

    [[nodiscard]] const Diagnostic& diagnostic() const {
        return diagnostic_;
    }

    [[nodiscard]] const char* what() const noexcept override {
        return diagnostic_.message.c_str();
    }

private:
    Diagnostic diagnostic_;
};

/// Refuses because of the setting `key`.
[[noreturn]] void refuse(std::string key, std::string code, std::string message,
                         std::vector<Fix> fixes = {});

/// Refuses because of a line of the data file, counted from 1.
[[noreturn]] void refuse_line(int line, std::string code, std::string message);

/// Likewise a warning.
Diagnostic warning_at_line(int line, std::string code, std::string message);

/// The whole of a line, counted from 1.
Range line_range(int line);

/// A user's text for a message: in quotes, on one line, and cut short if it is long.
std::string in_quotes(std::string_view text);

/// The first few of `items`, each in quotes: "a", "b" and 3 more.
std::string some_in_quotes(const std::vector<std::string>& items, std::size_t most = 6);

} // namespace rpat::data
