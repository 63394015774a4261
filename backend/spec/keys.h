// The one description of every .rpat key. Validation, completion, hover, the JSON schema and the
// reference page all read it.
#pragma once

#include "core/settings.h"
#include "spec/key_path.h"

#include <limits>

namespace rpat {

struct ModelName;

/// A way to write a key's value.
enum class Form {
    /// A table that is usually written under its own [header].
    Section,
    /// A table that is usually written inline.
    Table,
    Text,
    /// One of the key's choices.
    Choice,
    Number,
    Whole,
    Date,
    /// Text, or a number, date or boolean that stands for its own spelling.
    Cell,
    /// [low, high]
    Interval,
    TextList,
    NumberList,
    DateList,
    CellList
};

/// The form of each element of a list. Empty for any other form.
std::optional<Form> element_form(Form list);

/// What a name or a text refers to.
enum class Refers {
    Nothing,
    File,
    ColumnName,
    ColumnValue,
    Status,
    Release,
    Component,
    Model,
    Parameter
};

struct NumberRange {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
    /// The ends themselves are not allowed.
    bool open = false;

    [[nodiscard]] bool holds(double value) const {
        return open ? low < value && value < high : low <= value && value <= high;
    }
};

struct KeyChoice {
    std::string_view value;
    std::string_view help;
};

struct KeyInfo {
    /// Dotted. A part in capitals, as in "data.where.COLUMN", stands for any name of that kind.
    std::string_view path;
    std::vector<Form> forms;
    /// Markdown.
    std::string_view help;
    /// A value, as TOML.
    std::string_view example;
    /// The value in force when the key is left out, as TOML.
    std::string_view preset;
    /// What happens when the key is left out, if no single value says it.
    std::string_view otherwise;
    /// Whenever its table is present.
    bool required = false;
    NumberRange range;
    /// The only values of a Choice, and suggestions for other text.
    std::vector<KeyChoice> choices;
    Refers refers = Refers::Nothing;
    /// Names that people try instead of this one.
    std::vector<std::string_view> mistaken_for;

    [[nodiscard]] bool takes(Form form) const;
    [[nodiscard]] std::string_view name() const;
    /// The path of its table. Empty at the top of the file.
    [[nodiscard]] std::string_view table() const;
    /// What its name stands for. Nothing if the name is fixed.
    [[nodiscard]] Refers placeholder() const;
};

inline constexpr int spec_version = 1;

/// Each table comes before its keys.
const std::vector<KeyInfo>& all_keys();

/// The keys of `table`, or of the top of the file if that is null.
const std::vector<const KeyInfo*>& keys_of(const KeyInfo* table);

/// The key of `table` that has this name, or else its placeholder, or else null.
const KeyInfo* find_member(const KeyInfo* table, std::string_view name);

/// Null if there is no such key.
const KeyInfo* find_key(const KeyPath& path);

/// The inverse of `join_key`. The name of a column or a component may hold dots.
KeyPath split_key(std::string_view key);

/// "a number above 0", "a column name or a list of numbers"
std::string describe_value(const KeyInfo& key);

/// "above 0", "from 0 to 1". Empty if every number is allowed.
std::string describe_range(const NumberRange& range);

/// By name or alias. Null if there is none.
const ModelName* find_model_name(const std::vector<ModelName>& models, std::string_view name);

} // namespace rpat
