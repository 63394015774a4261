#pragma once

#include "core/setting_value.h"

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rpat {

/// Zero-based, in UTF-16 code units, as in LSP.
struct Position {
    int line = 0;
    int character = 0;

    auto operator<=>(const Position&) const = default;
};

struct Range {
    Position start;
    Position end;

    bool operator==(const Range&) const = default;
};

enum class Severity { Error, Warning, Info };

/// Gives a .rpat key such as "data.start" a value.
struct Assignment {
    std::string key;
    SettingValue value;

    bool operator==(const Assignment&) const = default;
};

/// A change to the .rpat file that answers a diagnostic.
struct Fix {
    std::string title;
    std::vector<Assignment> assignments;
    /// What to put in place of the diagnostic's range.
    std::optional<SettingValue> replacement;
    /// Opens a sentence, such as "To leave them out,", for a message that should quote the
    /// assignments. `spell_out_fixes` finishes it, and the input stage calls that for the data.
    std::string lead_in;

    bool operator==(const Fix&) const = default;
};

struct Diagnostic {
    Severity severity = Severity::Error;
    /// Stable, in kebab case.
    std::string code;
    /// The cause and what to do about it, for a developer who is no statistician.
    std::string message;
    /// The setting concerned: "cost.testing", "data.intervals[3]", "model.moranda". Layers that
    /// never see the .rpat text give only this, and `analysis` turns it into `file` and `range`.
    std::string key;
    std::string file;
    std::optional<Range> range;
    std::vector<Fix> fixes;

    bool operator==(const Diagnostic&) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

Diagnostic error_at(std::string key, std::string code, std::string message);
Diagnostic warning_at(std::string key, std::string code, std::string message);
Diagnostic info_at(std::string key, std::string code, std::string message);

/// A fix that gives one key a value.
Fix set_key(std::string title, std::string key, SettingValue value, std::string lead_in = {});

bool has_errors(const Diagnostics& diagnostics);
std::string_view severity_name(Severity severity);

} // namespace rpat
