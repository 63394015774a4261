#include "spec/spec.h"

#include "core/limits.h"
#include "spec/checks.h"
#include "spec/keys.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {
namespace {

/// Later elements of a longer array are located at the array itself.
constexpr std::size_t most_placed_elements = 50'000;

void add_places(const Value& value, const std::string& key, const SourceText& source, Spec& spec) {
    spec.places.emplace(key, Place{source.range(value.key), source.range(value.span)});
    if (!value.valid) {
        return;
    }
    for (std::size_t i = 0; i < std::min(value.items.size(), most_placed_elements); ++i) {
        const Value& item = value.items[i];
        add_places(item,
                   value.kind == Value::Kind::Array ? fmt::format("{}[{}]", key, i)
                                                    : fmt::format("{}.{}", key, item.name),
                   source, spec);
    }
}

/// Other layers know a model only by its main name, however the file spells or selects it.
void add_model_places(const Value& section, const std::vector<ModelName>& models,
                      const SourceText& source, Spec& spec) {
    // Where only [model.NAME] implies the table, what concerns all models does not belong on it.
    const bool implied = section.span.begin == section.key.begin;
    if (implied && section.find("use") == nullptr) {
        spec.places.erase("model");
    }
    for (const Value& table : section.items) {
        if (const ModelName* model = find_model_name(models, table.name)) {
            add_places(table, "model." + model->name, source, spec);
        }
    }
    if (const Value* use = section.find_valid("use")) {
        for (const Value& name : use->as_list()) {
            if (const ModelName* model = find_model_name(models, name.text)) {
                const Range range = source.range(name.span);
                spec.places.emplace("model." + model->name, Place{range, range});
            }
        }
    }
}

/// A newer file may hold keys that would only be reported as mistakes.
bool refuse_newer_version(const Value& root, Problems& problems) {
    const Value* version = root.find("version");
    if (version == nullptr || !version->whole || *version->whole <= spec_version) {
        return false;
    }
    problems.error(version->span, "version", "newer-version",
                   fmt::format("This file is written for version {} of the format, and this rpat "
                               "reads version {}. Update rpat.",
                               *version->whole, spec_version));
    return true;
}

std::optional<Value> parse_root(const SourceText& source, Problems& problems) {
    const Outline outline = scan_outline(source.text());
    if (outline.excess) {
        problems.error(outline.excess->span, "", "limit",
                       fmt::format("A .rpat file may have at most {}.", outline.excess->limit));
        return std::nullopt;
    }
    auto parsed = parse_toml(source, outline);
    if (const auto* error = std::get_if<SyntaxError>(&parsed)) {
        explain_syntax_error(*error, outline, problems);
        return std::nullopt;
    }
    return std::get<Value>(std::move(parsed));
}

} // namespace

Spec parse_spec(std::string_view text, const std::vector<ModelName>& models) {
    Spec spec;
    if (text.size() > limits::spec_bytes) {
        spec.diagnostics = {error_at("", "limit",
                                     fmt::format("A .rpat file may have at most {} MB. Move the "
                                                 "data to a file of its own, named by `data.file`.",
                                                 limits::spec_bytes / limits::megabyte))};
        spec.diagnostics.front().range = Range{};
        return spec;
    }

    const std::string normalized = normalize_source(text);
    const SourceText source(normalized);
    Problems problems(source);
    const Range first_line = source.range(source.line_at(0));
    spec.places.emplace("", Place{first_line, first_line});

    std::optional<Value> root = parse_root(source, problems);
    if (root && !refuse_newer_version(*root, problems)) {
        validate_keys(*root, models, problems);
        spec.settings = read_settings(*root, models);
        check_rules(*root, spec.settings, models, problems);

        for (const Value& member : root->items) {
            add_places(member, member.name, source, spec);
        }
        if (const Value* section = root->find_valid("model")) {
            add_model_places(*section, models, source, spec);
        }
    }
    spec.diagnostics = problems.take();
    return spec;
}

Range locate(const Spec& spec, std::string_view key) {
    while (true) {
        if (const auto found = spec.places.find(std::string(key)); found != spec.places.end()) {
            return found->second.value;
        }
        if (key.empty()) {
            return {};
        }
        const std::size_t cut = key.find_last_of(".[");
        key = key.substr(0, cut == std::string_view::npos ? 0 : cut);
    }
}

} // namespace rpat
