// The only file that includes toml++.
#include "spec/value.h"

#include "core/calendar.h"
#include "core/text.h"

#include <algorithm>
#include <chrono>

// Malformed input can break toml++'s internal assertions just before it reports the error. They
// must neither abort nor, as they do under NDEBUG, become assumptions for the optimiser.
#undef NDEBUG
#define TOML_ASSERT(expression) static_cast<void>(0)
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

namespace rpat {
namespace {

/// toml++ counts lines and code points from 1.
std::size_t offset_of_toml_position(const SourceText& source, toml::source_position position) {
    const std::string_view text = source.text();
    std::size_t at = source.offset({static_cast<int>(position.line) - 1, 0});
    const std::size_t line_end = source.line_at(at).end;
    for (toml::source_index column = 1; column < position.column && at < line_end; ++column) {
        do {
            ++at;
        } while (at < line_end && utf16_length(text.substr(at, 1)) == 0);
    }
    return at;
}

/// Takes the values from toml++ and their spans from the outline.
class ValueBuilder {
public:
    ValueBuilder(std::string_view text, const Outline& outline) : text_(text) {
        for (const Entry& entry : outline.entries) {
            KeyPath path = entry.path;
            written_.insert_or_assign(path, Written{entry.key_parts.back(), &entry});
            for (std::size_t part = entry.key_parts.size() - 1; part-- > 0;) {
                path.pop_back();
                written_.emplace(path, Written{entry.key_parts[part], nullptr});
            }
        }
    }

    void fill(Value& value, const toml::node& node, const Entry* entry) {
        if (const auto* table = node.as_table()) {
            fill_table(value, *table);
        } else if (const auto* array = node.as_array()) {
            fill_array(value, *array, entry);
        } else {
            fill_single(value, node);
        }
    }

private:
    struct Written {
        Span key;
        /// Null for a table that only a longer key implies.
        const Entry* entry = nullptr;
    };

    void fill_table(Value& value, const toml::table& table) {
        for (const auto& [key, node] : table) {
            path_.emplace_back(key.str());
            Value member{.name = path_.back(), .key = value.key, .span = value.span};
            const Entry* entry = nullptr;
            if (const auto found = written_.find(path_); found != written_.end()) {
                entry = found->second.entry;
                member.key = found->second.key;
                member.span = entry != nullptr ? entry->value : member.key;
            }
            fill(member, node, entry);
            value.items.push_back(std::move(member));
            path_.pop_back();
        }
        std::stable_sort(value.items.begin(), value.items.end(),
                         [](const Value& a, const Value& b) { return a.key.begin < b.key.begin; });
    }

    void fill_array(Value& value, const toml::array& array, const Entry* entry) {
        value.kind = Value::Kind::Array;
        value.items.resize(array.size());
        const bool placed = entry != nullptr && entry->elements.size() == array.size();
        for (std::size_t i = 0; i < array.size(); ++i) {
            Value& element = value.items[i];
            element.key = element.span = placed ? entry->elements[i] : value.span;
            fill(element, array[i], nullptr);
        }
    }

    void fill_single(Value& value, const toml::node& node) const {
        if (const auto* string = node.as_string()) {
            value.kind = Value::Kind::Text;
            value.text = string->get();
            return;
        }

        constexpr std::size_t longest_literal = 128;
        value.text = value.span.of(text_).substr(0, longest_literal);
        if (const auto* integer = node.as_integer()) {
            value.kind = Value::Kind::Number;
            value.whole = integer->get();
            value.number = static_cast<double>(integer->get());
        } else if (const auto* real = node.as_floating_point()) {
            value.kind = Value::Kind::Number;
            value.number = real->get();
        } else if (node.is_boolean()) {
            value.kind = Value::Kind::Boolean;
        } else {
            value.kind = node.is_time() ? Value::Kind::TimeOfDay : Value::Kind::Date;
        }
    }

    std::string_view text_;
    std::map<KeyPath, Written> written_;
    KeyPath path_;
};

double first_midnight(const toml::date& day) {
    const std::chrono::sys_days days = std::chrono::year{day.year} / day.month / day.day;
    return static_cast<double>(days.time_since_epoch().count()) * seconds_per_day;
}

double instant_of(const toml::date_time& when) {
    const int zone = when.offset ? when.offset->minutes : 0;
    const int minutes = when.time.hour * 60 + when.time.minute - zone;
    return first_midnight(when.date) + 60.0 * minutes + when.time.second +
           1e-9 * when.time.nanosecond;
}

} // namespace

const Value* Value::find(std::string_view member) const {
    const auto found = std::find_if(items.begin(), items.end(),
                                    [&](const Value& item) { return item.name == member; });
    return kind == Kind::Table && found != items.end() ? &*found : nullptr;
}

const Value* Value::find_valid(std::string_view member) const {
    const Value* found = find(member);
    return found != nullptr && found->valid ? found : nullptr;
}

std::span<const Value> Value::as_list() const {
    return kind == Kind::Array ? std::span<const Value>(items) : std::span<const Value>(this, 1);
}

std::variant<Value, SyntaxError> parse_toml(const SourceText& source, const Outline& outline) {
    try {
        const toml::table table = toml::parse(source.text());
        Value root{.key = source.line_at(0), .span = source.line_at(0)};
        ValueBuilder(source.text(), outline).fill(root, table, nullptr);
        return root;
    } catch (const toml::parse_error& error) {
        return SyntaxError{offset_of_toml_position(source, error.source().begin),
                           std::string(error.description())};
    }
}

std::optional<Moment> parse_moment(std::string_view text) {
    std::string literal(trim(text));
    if (literal.find_first_not_of("0123456789-+:. TtZz") != std::string::npos) {
        return std::nullopt;
    }
    // TOML insists on seconds, which people leave out.
    constexpr std::size_t through_minutes = std::string_view("2024-03-01T09:05").size();
    if (literal.size() >= through_minutes && literal.substr(through_minutes, 1) != ":") {
        literal.insert(through_minutes, ":00");
    }

    try {
        const toml::table table = toml::parse("at = " + literal);
        if (const auto* day = table["at"].as_date()) {
            return Moment{Moment::Kind::Date, first_midnight(day->get())};
        }
        if (const auto* when = table["at"].as_date_time()) {
            return Moment{Moment::Kind::DateTime, instant_of(when->get())};
        }
        return std::nullopt;
    } catch (const toml::parse_error&) {
        return std::nullopt;
    }
}

} // namespace rpat
