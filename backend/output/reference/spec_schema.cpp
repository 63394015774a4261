#include "output/json.h"
#include "output/reference/key_help.h"
#include "output/reference/reference.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rpat {
namespace {

Json number_schema(const char* type, const NumberRange& range) {
    Json schema{{"type", type}};
    if (std::isfinite(range.low)) {
        schema[range.open ? "exclusiveMinimum" : "minimum"] = range.low;
    }
    if (std::isfinite(range.high)) {
        schema[range.open ? "exclusiveMaximum" : "maximum"] = range.high;
    }
    return schema;
}

Json list_schema(const Json& element) {
    return {{"type", "array"}, {"items", element}};
}

Json text_schema(const KeyInfo& key) {
    Json names = Json::array();
    for (const KeyChoice& choice : key.choices) {
        names.push_back(choice.value);
    }
    if (key.refers == Refers::Model) {
        for (const ModelInfo* model : all_models()) {
            names.push_back(model->name);
            std::copy(model->aliases.begin(), model->aliases.end(), std::back_inserter(names));
        }
    }
    Json schema{{"type", "string"}};
    if (!names.empty()) {
        schema[key.takes(Form::Choice) || key.refers == Refers::Model ? "enum" : "examples"] =
            names;
    }
    return schema;
}

Json key_schema(const KeyInfo& key, const ModelInfo* model);

/// `model` is the one whose table this is, or lies in.
Json table_schema(const KeyInfo* table, const ModelInfo* model) {
    Json schema{{"type", "object"}, {"additionalProperties", false}};
    for (const KeyInfo* key : keys_of(table)) {
        const std::string name(key->name());
        if (key->placeholder() == Refers::Model) {
            for (const ModelInfo* each : all_models()) {
                schema["properties"][each->name] = key_schema(*key, each);
                for (const std::string& alias : each->aliases) {
                    schema["properties"][alias] = {
                        {"$ref", "#/properties/model/properties/" + each->name}};
                }
            }
        } else if (key->placeholder() == Refers::Parameter) {
            for (const ParameterInfo& parameter : model->parameters) {
                KeyInfo specific = *key;
                specific.range = {parameter.domain.low, parameter.domain.high};
                specific.help = parameter.meaning;
                schema["properties"][parameter.name] = key_schema(specific, model);
            }
        } else if (key->placeholder() != Refers::Nothing) {
            schema["additionalProperties"] = key_schema(*key, model);
        } else {
            schema["properties"][name] = key_schema(*key, model);
        }
        if (key->required) {
            schema["required"].push_back(name);
        }
    }
    return schema;
}

Json form_schema(const KeyInfo& key, Form form, const ModelInfo* model) {
    switch (form) {
    case Form::Text:
    case Form::Choice:
        return text_schema(key);
    case Form::Number:
        return number_schema("number", key.range);
    case Form::Whole:
        return number_schema("integer", key.range);
    case Form::Date:
        return {{"type", "string"}};
    case Form::Cell:
        return {{"type", Json::array({"string", "number", "boolean"})}};
    case Form::Interval: {
        Json pair = list_schema(form_schema(key, Form::Number, model));
        pair["minItems"] = 2;
        pair["maxItems"] = 2;
        return pair;
    }
    case Form::Section:
    case Form::Table:
        return table_schema(&key, model);
    default:
        return list_schema(form_schema(key, element_form(form).value_or(Form::Cell), model));
    }
}

Json key_schema(const KeyInfo& key, const ModelInfo* model) {
    Json schema{{"description", key.help}};
    if (key.forms.size() == 1) {
        schema.update(form_schema(key, key.forms.front(), model));
    } else {
        for (const Form form : key.forms) {
            schema["anyOf"].push_back(form_schema(key, form, model));
        }
    }
    if (!key.preset.empty()) {
        schema["default"] = Json::parse(key.preset);
    }
    return schema;
}

} // namespace

std::string spec_schema() {
    Json schema{{"$schema", "http://json-schema.org/draft-07/schema#"},
                {"title", "rpat analysis"},
                {"description",
                 "A .rpat file, read as TOML. Written by `rpat schema`. `rpat check` "
                 "also checks the rules that tie one key to another."}};
    schema.update(table_schema(nullptr, nullptr));
    schema["properties"]["version"]["maximum"] = spec_version;
    return schema.dump(2) + "\n";
}

} // namespace rpat
