#include "core/text.h"
#include "spec/checks.h"
#include "spec/toml_text.h"
#include "spec/validate_values.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

std::string table_in_words(std::string_view table) {
    return table.empty() ? "at the top of the file" : fmt::format("under [{}]", excerpt(table));
}

std::vector<std::string> fixed_names_of(const KeyInfo* table) {
    std::vector<std::string> names;
    for (const KeyInfo* key : keys_of(table)) {
        if (key->placeholder() == Refers::Nothing) {
            names.emplace_back(key->name());
        }
    }
    return names;
}

std::optional<std::string> synonym_in(const KeyInfo* table, std::string_view name) {
    const std::string lowered = ascii_lower(name);
    for (const KeyInfo* key : keys_of(table)) {
        if (std::count(key->mistaken_for.begin(), key->mistaken_for.end(), lowered) > 0) {
            return std::string(key->name());
        }
    }
    return std::nullopt;
}

/// The key of that name in some other table.
const KeyInfo* namesake_of(std::string_view name) {
    const auto& keys = all_keys();
    const auto found = std::find_if(keys.begin(), keys.end(), [&](const KeyInfo& key) {
        return key.name() == name && key.placeholder() == Refers::Nothing;
    });
    return found != keys.end() ? &*found : nullptr;
}

class KeyValidator {
public:
    KeyValidator(const std::vector<ModelName>& models, Problems& problems)
        : models_(models), problems_(problems) {}

    void check_table(Value& table, const KeyInfo* info) {
        std::vector<std::string> accounted;
        for (Value& member : table.items) {
            accounted.push_back(member.name);
            path_.push_back(member.name);
            const KeyInfo* member_info = find_member(info, member.name);
            if (problems_.full()) {
                member.valid = false;
            } else if (member_info == nullptr || is_no_model_table(member, *member_info)) {
                accounted.push_back(report_unknown_key(member, info));
                member.valid = false;
            } else {
                member.valid =
                    check_name(member, *member_info) && check_value(member, *member_info);
            }
            path_.pop_back();
        }
        report_missing_keys(table, info, accounted);
    }

private:
    /// In [model], a stray key is more likely a misspelt setting than a misspelt model.
    [[nodiscard]] bool is_no_model_table(const Value& member, const KeyInfo& info) const {
        return info.placeholder() == Refers::Model && member.kind != Value::Kind::Table &&
               find_model_name(models_, member.name) == nullptr;
    }

    [[nodiscard]] std::vector<std::string> model_spellings() const {
        std::vector<std::string> names;
        for (const ModelName& model : models_) {
            names.push_back(model.name);
            names.insert(names.end(), model.aliases.begin(), model.aliases.end());
        }
        return names;
    }

    bool check_name(const Value& member, const KeyInfo& info) {
        std::vector<std::string> known;
        if (info.placeholder() == Refers::Model) {
            known = model_spellings();
        } else if (info.placeholder() == Refers::Parameter) {
            for (const auto& parameter : find_model_name(models_, path_[1])->parameters) {
                known.push_back(parameter.name);
            }
        } else {
            return true;
        }

        if (std::count(known.begin(), known.end(), member.name) > 0) {
            return true;
        }
        const bool is_model = info.placeholder() == Refers::Model;
        if (is_model && namesake_of(member.name) != nullptr) {
            report_unknown_key(member, find_key({"model"}));
        } else {
            report_unknown_name(member.name, member.key, info.placeholder(), known, toml_key);
        }
        return false;
    }

    bool check_value(Value& value, const KeyInfo& info) {
        if (value.kind == Value::Kind::Table &&
            (info.takes(Form::Section) || info.takes(Form::Table))) {
            check_table(value, &info);
            return true;
        }
        return validate_value(value, info, join_key(path_), problems_) &&
               (info.refers != Refers::Model || check_model_list(value, info));
    }

    bool check_model_list(const Value& value, const KeyInfo& info) {
        std::vector<std::string> known = model_spellings();
        for (const KeyChoice& group : info.choices) {
            known.emplace_back(group.value);
        }
        bool valid = true;
        for (const Value& name : value.as_list()) {
            if (std::count(known.begin(), known.end(), name.text) == 0) {
                if (!problems_.full()) {
                    report_unknown_name(name.text, name.span, Refers::Model, known, toml_string);
                }
                valid = false;
            }
        }
        return valid;
    }

    /// Of a model or a parameter. The fix is the nearest of `known`, as `spell` writes it.
    void report_unknown_name(std::string_view name, Span span, Refers kind,
                             const std::vector<std::string>& known,
                             std::string (*spell)(std::string_view)) {
        const bool is_model = kind == Refers::Model;
        std::string message =
            fmt::format("There is no {} `{}`. ", is_model ? "model" : "parameter", excerpt(name));
        std::vector<Fix> fixes;
        if (const auto meant = nearest(name, known)) {
            message += fmt::format("Did you mean `{}`?", *meant);
            fixes.push_back(change_to(spell(*meant)));
        } else {
            message += fmt::format("Choose from {}.", list_in_words(known));
        }
        problems_.error(span, join_key(path_), is_model ? "unknown-model" : "unknown-parameter",
                        std::move(message), std::move(fixes));
    }

    /// Gives the key that was probably meant, which is then not reported as missing too.
    std::string report_unknown_key(const Value& member, const KeyInfo* table) {
        const std::vector<std::string> known = fixed_names_of(table);
        const std::string here = table_in_words(join_key({path_.begin(), path_.end() - 1}));
        std::string message = fmt::format("There is no key `{}` {}. ", excerpt(member.name), here);

        std::optional<std::string> meant = synonym_in(table, member.name);
        const KeyInfo* namesake = namesake_of(member.name);
        const bool misplaced = namesake != nullptr &&
                               (member.kind != Value::Kind::Table || namesake->takes(Form::Table));
        if (!meant && !misplaced) {
            meant = nearest(member.name, known);
        }

        std::vector<Fix> fixes;
        if (meant) {
            message += fmt::format("Did you mean `{}`?", *meant);
            fixes.push_back(change_to(*meant));
        } else if (namesake != nullptr) {
            message += fmt::format("It belongs {}.", table_in_words(namesake->table()));
        } else {
            message += fmt::format("Choose from {}.", list_in_words(known));
        }
        problems_.error(member.key, join_key(path_), "unknown-key", std::move(message),
                        std::move(fixes));
        return meant.value_or("");
    }

    void report_missing_keys(const Value& table, const KeyInfo* info,
                             const std::vector<std::string>& accounted) {
        for (const KeyInfo* key : keys_of(info)) {
            if (!key->required || std::count(accounted.begin(), accounted.end(), key->name()) > 0) {
                continue;
            }
            if (info == nullptr) {
                problems_.error(table.span, "data", "missing-data",
                                "The file needs a [data] table, with file = \"bugs.csv\" or an "
                                "inline history such as intervals = [9, 12, 11].");
                continue;
            }
            const std::string name = fmt::format("{}.{}", join_key(path_), key->name());
            Fix add = set_key(fmt::format("Add {} = {}", key->name(), key->example), name,
                              Verbatim{std::string(key->example)});
            problems_.error(table.span, name, "missing-key",
                            fmt::format("`{}` is missing. {}", excerpt(name), key->help),
                            {std::move(add)});
        }
    }

    const std::vector<ModelName>& models_;
    Problems& problems_;
    KeyPath path_;
};

} // namespace

void validate_keys(Value& root, const std::vector<ModelName>& models, Problems& problems) {
    KeyValidator(models, problems).check_table(root, nullptr);
}

} // namespace rpat
