#include "output/ci/facts.h"

#include "core/limits.h"
#include "core/shape_keys.h"
#include "output/ci/sha256.h"
#include "spec/toml_text.h"
#include "spec/value.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace rpat {
namespace {

std::string canonical_toml(const Value& value) {
    if (value.kind == Value::Kind::Text) {
        return toml_string(value.text);
    }
    if (value.kind == Value::Kind::Number) {
        return fmt::format("{}", value.number);
    }
    if (value.kind != Value::Kind::Array) {
        return value.kind == Value::Kind::Table ? "{}" : value.text;
    }

    std::string items;
    for (const Value& item : value.items) {
        items += (items.empty() ? "" : ", ") + canonical_toml(item);
    }
    return "[" + items + "]";
}

void flatten_table(const Value& table, const std::string& prefix, const SourceText& source,
                   Facts& facts) {
    for (const Value& member : table.items) {
        const std::string key = prefix + toml_key(member.name);
        if (member.kind == Value::Kind::Table && !member.items.empty()) {
            flatten_table(member, key + '.', source, facts);
            continue;
        }
        const bool is_number = member.kind == Value::Kind::Number;
        facts.push_back({.key = key,
                         .value = canonical_toml(member),
                         .number = is_number ? std::optional(member.number) : std::nullopt,
                         .range = source.range(member.span)});
    }
}

bool is_inline_data(const Fact& fact) {
    const auto names_shape = [&fact](const auto& key) { return fact.key == shape_key(key.second); };
    return fact.value.starts_with('[') &&
           (fact.key == "data.period_ends" ||
            std::any_of(shape_keys.begin(), shape_keys.end(), names_shape));
}

bool same_fact(const Fact& before, const Fact& after) {
    return before.value == after.value ||
           (before.number && after.number &&
            std::abs(*before.number - *after.number) <= after.tolerance);
}

} // namespace

Fact text_fact(std::string key, std::string_view text) {
    return {.key = std::move(key), .value = toml_string(text)};
}

Fact number_fact(std::string key, double number, double tolerance) {
    // Adding 0 turns -0 into 0.
    return {std::move(key), fmt::format("{}", number + 0.0), number, tolerance};
}

ParsedFacts parse_facts(std::string_view toml) {
    const std::string text = normalize_source(toml);
    const SourceText source(text);
    const Outline outline = scan_outline(text);
    if (outline.excess) {
        return {.error = source.range(outline.excess->span)};
    }

    const std::variant<Value, SyntaxError> parsed = parse_toml(source, outline);
    if (const auto* error = std::get_if<SyntaxError>(&parsed)) {
        return {.error = source.range(source.line_at(error->offset))};
    }

    ParsedFacts result;
    flatten_table(std::get<Value>(parsed), "", source, result.facts);
    return result;
}

Inputs inputs_of(const Result& result, const FileSource& files) {
    const auto read = [&files](const std::string& path, std::size_t limit) {
        const FileContents contents = files.read(path, limit);
        return contents.bytes ? contents.bytes : std::make_shared<const std::string>();
    };

    Inputs inputs;
    std::map<std::string, std::string> inline_data;
    if (!result.unconfigured) {
        for (Fact& fact : parse_facts(*read(result.path, limits::spec_bytes)).facts) {
            if (result.data_files.empty() && is_inline_data(fact)) {
                inline_data[fact.key] = std::move(fact.value);
            } else if (fact.key != "version") {
                inputs.settings.push_back(std::move(fact));
            }
        }
    }

    std::string inline_text;
    for (const auto& [key, values] : inline_data) {
        inline_text += fmt::format("{} = {}\n", key, values);
    }
    // Several files have the hash of their hashes, one on a line, in the order of reading.
    std::string hashes;
    for (const DataPath& file : result.data_files) {
        inputs.data_sha256 = sha256_of_checkout(*read(file.path, limits::data_bytes));
        hashes += inputs.data_sha256 + '\n';
    }
    if (result.data_files.size() != 1) {
        inputs.data_sha256 = sha256_of_checkout(result.data_files.empty() ? inline_text : hashes);
    }
    return inputs;
}

std::vector<FactPair> changed_facts(const Facts& before, const Facts& after) {
    std::map<std::string_view, const Fact*> unmatched;
    for (const Fact& fact : before) {
        unmatched[fact.key] = &fact;
    }

    std::vector<FactPair> changed;
    for (const Fact& fact : after) {
        const auto match = unmatched.extract(fact.key);
        const Fact* earlier = match ? match.mapped() : nullptr;
        if (earlier == nullptr || !same_fact(*earlier, fact)) {
            changed.push_back({fact.key, earlier, &fact});
        }
    }
    for (const auto& [key, fact] : unmatched) {
        changed.push_back({fact->key, fact, nullptr});
    }
    return changed;
}

} // namespace rpat
