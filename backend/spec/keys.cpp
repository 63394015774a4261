#include "spec/keys.h"

#include "core/text.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

std::string_view noun_for_text(Refers refers) {
    switch (refers) {
    case Refers::File:
        return "path";
    case Refers::ColumnName:
        return "column name";
    case Refers::Release:
        return "version in quotes";
    case Refers::Component:
        return "component name";
    case Refers::Model:
        return "model name";
    default:
        return "text in quotes";
    }
}

std::string with_range(std::string_view noun, const NumberRange& range) {
    return std::string(trim(fmt::format("{} {}", noun, describe_range(range))));
}

std::string describe_form(const KeyInfo& key, Form form) {
    switch (form) {
    case Form::Text:
        return fmt::format("{}{}", key.refers == Refers::Nothing ? "" : "a ",
                           noun_for_text(key.refers));
    case Form::Number:
        return with_range("a number", key.range);
    case Form::Whole:
        return with_range("a whole number", key.range);
    case Form::Date:
        return "a date";
    case Form::Cell:
        return "a value";
    case Form::Interval:
        return "a pair [low, high]";
    case Form::TextList:
        return fmt::format("a list of {}s", noun_for_text(key.refers));
    case Form::NumberList:
        return with_range("a list of numbers", key.range);
    case Form::DateList:
        return "a list of dates";
    case Form::CellList:
        return "a list of values";
    default:
        return "a table";
    }
}

} // namespace

std::optional<Form> element_form(Form list) {
    switch (list) {
    case Form::TextList:
        return Form::Text;
    case Form::NumberList:
    case Form::Interval:
        return Form::Number;
    case Form::DateList:
        return Form::Date;
    case Form::CellList:
        return Form::Cell;
    default:
        return std::nullopt;
    }
}

bool KeyInfo::takes(Form form) const {
    return std::find(forms.begin(), forms.end(), form) != forms.end();
}

std::string_view KeyInfo::name() const {
    return path.substr(path.rfind('.') + 1);
}

std::string_view KeyInfo::table() const {
    const std::size_t dot = path.rfind('.');
    return path.substr(0, dot == std::string_view::npos ? 0 : dot);
}

Refers KeyInfo::placeholder() const {
    const std::string_view last = name();
    if (last == "COLUMN") {
        return Refers::ColumnName;
    }
    if (last == "COMPONENT") {
        return Refers::Component;
    }
    if (last == "VERSION") {
        return Refers::Release;
    }
    if (last == "MODEL") {
        return Refers::Model;
    }
    return last == "PARAMETER" ? Refers::Parameter : Refers::Nothing;
}

const std::vector<const KeyInfo*>& keys_of(const KeyInfo* table) {
    static const auto by_table = [] {
        std::map<std::string_view, std::vector<const KeyInfo*>> members;
        for (const KeyInfo& key : all_keys()) {
            members[key.table()].push_back(&key);
            members.try_emplace(key.path);
        }
        return members;
    }();
    return by_table.at(table != nullptr ? table->path : "");
}

const KeyInfo* find_member(const KeyInfo* table, std::string_view name) {
    const KeyInfo* any_name = nullptr;
    for (const KeyInfo* key : keys_of(table)) {
        if (key->placeholder() != Refers::Nothing) {
            any_name = key;
        } else if (key->name() == name) {
            return key;
        }
    }
    return any_name;
}

const KeyInfo* find_key(const KeyPath& path) {
    const KeyInfo* key = nullptr;
    for (const std::string& name : path) {
        key = find_member(key, name);
        if (key == nullptr) {
            break;
        }
    }
    return key;
}

KeyPath split_key(std::string_view key) {
    KeyPath path;
    for (std::size_t dot = key.find('.'); dot != std::string_view::npos; dot = key.find('.')) {
        path.emplace_back(key.substr(0, dot));
        const KeyInfo* info = find_key(path);
        if (info != nullptr && info->placeholder() != Refers::Nothing && keys_of(info).empty()) {
            path.pop_back();
            break;
        }
        key.remove_prefix(dot + 1);
    }
    path.emplace_back(key);
    return path;
}

std::string describe_value(const KeyInfo& key) {
    std::vector<std::string> ways;
    for (const Form form : key.forms) {
        if (form != Form::Choice) {
            ways.push_back(describe_form(key, form));
            continue;
        }
        for (const KeyChoice& choice : key.choices) {
            ways.push_back(toml_string(choice.value));
        }
    }
    return list_in_words(ways, "or");
}

std::string describe_range(const NumberRange& range) {
    const std::string low = format_number(range.low);
    const std::string high = format_number(range.high);
    if (std::isfinite(range.low) && std::isfinite(range.high)) {
        return range.open ? fmt::format("above {} and below {}", low, high)
                          : fmt::format("from {} to {}", low, high);
    }
    if (std::isfinite(range.low)) {
        return range.open ? "above " + low : fmt::format("from {} up", low);
    }
    if (std::isfinite(range.high)) {
        return (range.open ? "below " : "up to ") + high;
    }
    return {};
}

const ModelName* find_model_name(const std::vector<ModelName>& models, std::string_view name) {
    for (const ModelName& model : models) {
        if (model.name == name ||
            std::count(model.aliases.begin(), model.aliases.end(), name) > 0) {
            return &model;
        }
    }
    return nullptr;
}

} // namespace rpat
