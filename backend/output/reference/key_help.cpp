#include "output/reference/key_help.h"

#include "output/escape.h"

#include <fmt/core.h>

namespace rpat {

std::string default_in_words(const KeyInfo& key) {
    return key.preset.empty() ? std::string(key.otherwise) : fmt::format("`{}`", key.preset);
}

std::string key_help(const KeyInfo& key) {
    if (key.takes(Form::Section)) {
        return fmt::format("**[{}]**\n\n{}", key.path, key.help);
    }
    std::string help = fmt::format("**{}**: {}\n\n{}", key.path, describe_value(key), key.help);
    std::string_view separator = "\n\n";
    for (const KeyChoice& choice : key.choices) {
        if (!choice.help.empty()) {
            help += fmt::format("{}- `\"{}\"`: {}", separator, choice.value, choice.help);
            separator = "\n";
        }
    }
    if (const std::string fallback = default_in_words(key); !fallback.empty()) {
        help += fmt::format("\n\nDefault: {}.", fallback);
    }
    if (!key.example.empty() && key.placeholder() == Refers::Nothing) {
        help += fmt::format("\n\nExample: `{} = {}`", key.name(), key.example);
    }
    return help;
}

std::string model_help(const ModelInfo& model, std::string_view findings) {
    std::string help = fmt::format("**{}**: {} model, `{}`\n\n{}\n\n", model.name,
                                   model.family == Family::Hazard ? "a hazard-rate" : "an NHPP",
                                   model.formula, escape_markdown(model.assumptions));
    if (!findings.empty()) {
        help += fmt::format("{}\n---\n\n", findings);
    }
    for (const ParameterInfo& parameter : model.parameters) {
        help += fmt::format("- {}\n", parameter_help(parameter));
    }
    return help;
}

std::string parameter_help(const ParameterInfo& parameter) {
    std::string_view meaning = parameter.meaning;
    if (meaning.ends_with('.')) {
        meaning.remove_suffix(1);
    }
    const std::string range = allowed_values(parameter);
    return fmt::format("`{}`: {}{}", parameter.name, escape_markdown(meaning),
                       range.empty() ? "" : fmt::format(" ({})", range));
}

} // namespace rpat
