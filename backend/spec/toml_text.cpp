#include "spec/toml_text.h"

#include "core/calendar.h"
#include "core/text.h"
#include "core/utf8.h"
#include "spec/keys.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

/// Writes each alternative of `SettingValue`.
class TomlWriter {
public:
    std::string operator()(const std::string& text) const {
        return toml_string(text);
    }

    std::string operator()(double number) const {
        return fmt::format("{}", number);
    }

    std::string operator()(const Moment& moment) const {
        if (moment.kind == Moment::Kind::Number) {
            return (*this)(moment.value);
        }
        return moment.kind == Moment::Kind::Date ? format_date(moment.value)
                                                 : format_instant(moment.value);
    }

    std::string operator()(const std::vector<std::string>& texts) const {
        const std::string items = comma_separated(texts, toml_string);
        return texts.size() == 1 ? items : fmt::format("[{}]", items);
    }

    std::string operator()(const std::vector<Filter>& filters) const {
        return inline_table(filters, toml_key);
    }

    template <class Entry>
    std::string operator()(const std::map<std::string, Entry>& table) const {
        return inline_table(table, toml_key);
    }

    template <class Entry>
    std::string operator()(const ByComponent<Entry>& table) const {
        return inline_table(table, toml_string);
    }

    std::string operator()(const Bounds& bounds) const {
        return fmt::format("[{}, {}]", bounds.low, bounds.high);
    }

    std::string operator()(const PortabilitySettings::Conditional& chances) const {
        return fmt::format("{{ with_kernel = {}, without_kernel = {} }}", chances.with_kernel,
                           chances.without_kernel);
    }

    std::string operator()(const Verbatim& written) const {
        return written.text;
    }

private:
    template <class Items, class Write>
    static std::string comma_separated(const Items& items, Write write) {
        std::string written;
        for (const auto& item : items) {
            written += (written.empty() ? "" : ", ") + write(item);
        }
        return written;
    }

    template <class Entries>
    std::string inline_table(const Entries& entries,
                             std::string (*write_key)(std::string_view)) const {
        const auto write_entry = [&](const auto& entry) {
            const auto& [name, value] = entry;
            return fmt::format("{} = {}", write_key(name), (*this)(value));
        };
        return fmt::format("{{ {} }}", comma_separated(entries, write_entry));
    }
};

std::string advice_of(const Fix& fix) {
    std::vector<std::string> settings;
    settings.reserve(fix.assignments.size());
    for (const auto& [key, value] : fix.assignments) {
        settings.push_back(
            fmt::format("{} = {}", toml_key(split_key(key).back()), toml_value(value)));
    }
    return fmt::format("{} set {}.", fix.lead_in, list_in_words(settings));
}

} // namespace

std::string toml_string(std::string_view text) {
    std::string written = "\"";
    while (!text.empty()) {
        const char32_t point = take_code_point(text);
        if (is_control(point)) {
            written += fmt::format("\\u{:04X}", static_cast<unsigned>(point));
            continue;
        }
        if (point == U'"' || point == U'\\') {
            written += '\\';
        }
        append_utf8(written, point);
    }
    return written + '"';
}

std::string toml_key(std::string_view name) {
    const auto is_plain = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               c == '_' || c == '-';
    };
    const bool bare = !name.empty() && std::all_of(name.begin(), name.end(), is_plain);
    return bare ? std::string(name) : toml_string(name);
}

std::string toml_value(const SettingValue& value) {
    return std::visit(TomlWriter{}, value);
}

void spell_out_fixes(Diagnostics& diagnostics) {
    for (Diagnostic& diagnostic : diagnostics) {
        for (const Fix& fix : diagnostic.fixes) {
            if (!fix.lead_in.empty()) {
                diagnostic.message += " " + advice_of(fix);
            }
        }
    }
}

} // namespace rpat
