#include "core/text.h"
#include "output/reference/key_help.h"
#include "output/reference/reference.h"

#include <fmt/core.h>

namespace rpat {
namespace {

constexpr std::string_view reference_introduction = R"(# The .rpat file

<!-- Written by `rpat reference` from backend/spec/key_table.cpp. Edit that table, not this page. -->

A `.rpat` file describes one analysis in [TOML](https://toml.io). Only `[data]` is required, and
`rpat init DATAFILE` writes a first version for you.

```toml
title = "Release 2.0"

[data]
intervals = [9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1]
unit = "days"

[target]
mtbf = 30
```

- An unknown key is an error, and the message suggests the nearest one.
- Paths are relative to the `.rpat` file. Forward slashes work on every system.
- Dates are written year-month-day, with or without quotes. A time without a zone is UTC.
- A name with spaces or accents needs quotes: `where = { "Issue Type" = "Bug" }`.
- Below, a name in capitals, such as `COLUMN`, stands for one of your choice.
- The file may be UTF-8 or UTF-16, of at most 4 MB.
- [`schemas/rpat.schema.json`](../schemas/rpat.schema.json) describes the same keys to other TOML tools.
)";

std::string reference_row(const KeyInfo& key, std::size_t section_length) {
    std::string meaning(key.help);
    for (const KeyChoice& choice : key.choices) {
        if (!choice.help.empty()) {
            meaning += fmt::format("<br>`\"{}\"`: {}", choice.value, choice.help);
        }
    }
    std::string value = describe_value(key);
    if (!key.example.empty()) {
        value += fmt::format("<br>`{}`", key.example);
    }
    return fmt::format("| `{}` | {} | {} | {} |\n", key.path.substr(section_length), value,
                       key.required ? "required" : default_in_words(key), meaning);
}

std::string reference_models() {
    std::string text = "\n## Model names\n\nThese go in `model.use` and in `[model.MODEL]`. "
                       "[Models](models.md) describes each one.\n\n"
                       "| Name | Group | Parameters |\n|---|---|---|\n";
    for (const ModelInfo* model : all_models()) {
        std::vector<std::string> names{fmt::format("`{}`", model->name)};
        for (const std::string& alias : model->aliases) {
            names.push_back(fmt::format("`{}`", alias));
        }
        std::string parameters;
        for (const ParameterInfo& parameter : model->parameters) {
            parameters += (parameters.empty() ? "" : "<br>") + parameter_help(parameter);
        }
        text += fmt::format("| {} | `{}` | {} |\n", list_in_words(names, "or"),
                            family_name(model->family), parameters);
    }
    return text;
}

} // namespace

std::string reference_page() {
    constexpr std::string_view headings =
        "| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
    std::string page =
        fmt::format("{}\n## Top of the file\n\n{}", reference_introduction, headings);
    std::size_t section_length = 0;
    for (const KeyInfo& key : all_keys()) {
        if (key.takes(Form::Section)) {
            page += fmt::format("\n## [{}]\n\n{}\n\n{}", key.path, key.help, headings);
            section_length = key.path.size() + 1;
        } else {
            page += reference_row(key, section_length);
        }
    }
    return page + reference_models();
}

} // namespace rpat
