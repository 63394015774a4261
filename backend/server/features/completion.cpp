#include "server/features/completion.h"

#include "analysis/file_pattern.h"
#include "core/paths.h"
#include "data/load.h"
#include "models/model_info.h"
#include "output/reference/key_help.h"
#include "server/features/plain_text.h"
#include "spec/toml_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// LSP's CompletionItemKind.
enum class ItemKind {
    Column = 5,
    Parameter = 6,
    Model = 7,
    Table = 9,
    Key = 10,
    Value = 12,
    Choice = 20,
    File = 17,
    Folder = 19
};

/// The nearest kind that LSP's first version has.
ItemKind original_item_kind(ItemKind kind) {
    if (kind == ItemKind::Folder) {
        return ItemKind::File;
    }
    return kind == ItemKind::Choice ? ItemKind::Value : kind;
}

struct Suggestion {
    std::string name;
    ItemKind kind = ItemKind::Value;
    std::string detail;
    /// Markdown.
    std::string help;
};

using Suggestions = std::vector<Suggestion>;

Suggestions plain_suggestions(const std::vector<std::string>& names) {
    Suggestions suggestions;
    for (const std::string& name : names) {
        if (!name.empty()) {
            suggestions.push_back({name});
        }
    }
    return suggestions;
}

Suggestions model_suggestions() {
    Suggestions suggestions;
    for (const ModelInfo* model : all_models()) {
        suggestions.push_back({model->name, ItemKind::Model, model->formula, model_help(*model)});
    }
    for (const ModelInfo* model : all_models()) {
        for (const std::string& alias : model->aliases) {
            suggestions.push_back(
                {alias, ItemKind::Model, "the same as " + model->name, model_help(*model)});
        }
    }
    return suggestions;
}

Suggestions parameter_suggestions(const ModelInfo* model) {
    Suggestions suggestions;
    if (model != nullptr) {
        for (const ParameterInfo& parameter : model->parameters) {
            suggestions.push_back({parameter.name, ItemKind::Parameter, parameter.meaning});
        }
    }
    return suggestions;
}

Suggestions column_suggestions(const LoadedData* data) {
    Suggestions suggestions;
    if (data != nullptr) {
        for (const ColumnSummary& column : data->columns) {
            suggestions.push_back({column.name, ItemKind::Column, sample_of_values(column.values)});
        }
    }
    return suggestions;
}

/// The values of the column that a key of [data] names, or that was detected for it.
Suggestions values_of_setting(const DocumentView& view, const std::string& key,
                              const std::string& detected) {
    const Entry* column = view.entry_at({"data", key});
    return plain_suggestions(
        view.column_values(column != nullptr ? unquote(view.text_of(column->value)) : detected));
}

Suggestions status_suggestions(const DocumentView& view) {
    const DataSettings settings = view.data() != nullptr ? view.data()->resolved : DataSettings{};
    Suggestions statuses = values_of_setting(view, "status", settings.status);
    return statuses.empty() ? values_of_setting(view, "resolution", settings.resolution) : statuses;
}

/// The newest first.
Suggestions release_suggestions(const LoadedData* data) {
    return data != nullptr ? plain_suggestions({data->versions.rbegin(), data->versions.rend()})
                           : Suggestions{};
}

Suggestions component_suggestions(const DocumentView& view) {
    const LoadedData* data = view.data();
    if (data != nullptr && data->failures && data->failures->attributes.component) {
        return plain_suggestions(data->failures->attributes.component->levels);
    }
    return values_of_setting(view, "component", "component");
}

Suggestions path_suggestions(const DocumentView& view, const std::string& typed) {
    const std::string folder = typed.substr(0, typed.rfind('/') + 1);
    const std::string path = path_beside(view.document.path(), generic_path(folder));
    Suggestions suggestions;
    for (const auto& entry : view.files.browse(path)) {
        if (entry.is_folder) {
            suggestions.push_back({folder + entry.name + "/", ItemKind::Folder});
        } else if (!is_spec_name(entry.name)) {
            suggestions.push_back({folder + entry.name, ItemKind::File});
        }
    }
    return suggestions;
}

/// Of the text inside triple quotes, that on the cursor's line: without its indentation, or the
/// backslash that joins it to the next.
Span line_of_string(const DocumentView& view, Span inside, std::size_t offset) {
    const std::string_view text = view.source.text();
    const Span line = view.source.line_at(offset);
    Span part{std::max(inside.begin, line.begin), std::min(inside.end, line.end)};
    const auto is_blank = [](char c) { return c == ' ' || c == '\t'; };
    while (part.begin < offset && is_blank(text[part.begin])) {
        ++part.begin;
    }
    while (part.end > offset && (is_blank(text[part.end - 1]) || text[part.end - 1] == '\\')) {
        --part.end;
    }
    return part;
}

class Completer {
public:
    Completer(const DocumentView& view, std::size_t offset)
        : view_(view), offset_(offset), cursor_(cursor_at(view, offset)),
          written_(view.text_of(cursor_.word)), info_(find_key(cursor_.path)),
          replaced_(cursor_.word) {
        const std::optional<Span> inside = view.inside_quotes(cursor_.word);
        const bool closed = inside && inside->end < cursor_.word.end;
        const bool is_path = !is_on_name() && info_ != nullptr && info_->refers == Refers::File;
        finished_ = closed && offset == cursor_.word.end;
        if (inside && inside->begin > cursor_.word.begin + 1) {
            inside_quotes_ = true;
            replaced_ = line_of_string(view, *inside, offset);
        } else if (closed && is_path && written_.front() == '"' && inside->touches(offset)) {
            // So that the cursor stays inside the quotes after a folder.
            inside_quotes_ = true;
            replaced_ = *inside;
        }
    }

    Json complete() {
        // LSP allows only an edit on one line, around the cursor.
        const Span line = view_.source.line_at(offset_);
        const bool can_edit = replaced_.touches(offset_) && line.touches(replaced_.begin) &&
                              line.touches(replaced_.end);
        if (can_edit && is_on_name()) {
            if ((info_ != nullptr || cursor_.path.empty()) && !inside_quotes_) {
                add_names();
            }
        } else if (can_edit && info_ != nullptr && !finished_) {
            add_values(*info_);
        }
        // More may be known once the data has been read, or the next folder typed.
        const bool incomplete = view_.document.running_time().count() > 0 ||
                                (info_ != nullptr && info_->refers == Refers::File);
        return {{"isIncomplete", incomplete}, {"items", items_}};
    }

private:
    [[nodiscard]] bool is_on_name() const {
        return cursor_.kind == Cursor::Kind::HeaderPart || cursor_.kind == Cursor::Kind::KeyPart;
    }

    [[nodiscard]] bool is_quoted() const {
        return written_.starts_with('"') || written_.starts_with('\'');
    }

    [[nodiscard]] Suggestions suggestions_for(Refers refers) const {
        switch (refers) {
        case Refers::File:
            return path_suggestions(view_, unquote(view_.text_of({cursor_.word.begin, offset_})));
        case Refers::ColumnName:
            return column_suggestions(view_.data());
        case Refers::ColumnValue:
            return plain_suggestions(view_.column_values(cursor_.path.back()));
        case Refers::Status:
            return status_suggestions(view_);
        case Refers::Release:
            return release_suggestions(view_.data());
        case Refers::Component:
            return component_suggestions(view_);
        case Refers::Model:
            return model_suggestions();
        case Refers::Parameter:
            return parameter_suggestions(find_model(cursor_.path[1]));
        default:
            return {};
        }
    }

    [[nodiscard]] Suggestions names_of(const KeyInfo& key) const {
        if (key.placeholder() != Refers::Nothing) {
            return suggestions_for(key.placeholder());
        }
        return {{std::string(key.name()),
                 key.takes(Form::Section) ? ItemKind::Table : ItemKind::Key, describe_value(key),
                 key_help(key)}};
    }

    [[nodiscard]] bool is_already_set(const std::string& name) const {
        KeyPath path = cursor_.path;
        path.push_back(name);
        const Entry* entry = view_.entry_at(path);
        return entry != nullptr && entry != cursor_.entry;
    }

    [[nodiscard]] bool starts_line() const {
        const Span line = view_.source.line_at(cursor_.word.begin);
        return view_.text_of({line.begin, cursor_.word.begin}).find_first_not_of(" \t") ==
               std::string_view::npos;
    }

    void add_names() {
        const Entry* entry = cursor_.entry;
        const bool in_header = cursor_.kind == Cursor::Kind::HeaderPart;
        const bool is_last = entry == nullptr || entry->key_parts.back().begin <= cursor_.word.end;
        const bool needs_equals =
            entry == nullptr || (entry->kind == Entry::Kind::KeyOnly && is_last);

        for (const KeyInfo* key : keys_of(info_)) {
            const bool is_section = key->takes(Form::Section);
            if (in_header ? !is_section && !key->takes(Form::Table) : is_section && needs_equals) {
                continue;
            }
            for (const Suggestion& suggestion : names_of(*key)) {
                const std::string_view closing = in_header && !entry->closed && is_last ? "]" : "";
                if (!is_already_set(suggestion.name) || !is_last) {
                    add(suggestion, fmt::format("{}{}", toml_key(suggestion.name),
                                                needs_equals ? " = " : closing));
                }
            }
        }
        if (in_header && cursor_.path.empty()) {
            add_model_headers(entry->closed || !is_last ? "" : "]");
        } else if (needs_equals && starts_line()) {
            add_new_tables();
        }
    }

    void add_model_headers(std::string_view closing) {
        for (Suggestion suggestion : model_suggestions()) {
            if (view_.entry_at({"model", suggestion.name}) == nullptr) {
                suggestion.name = "model." + suggestion.name;
                add(suggestion, fmt::format("{}{}", suggestion.name, closing));
            }
        }
    }

    void add_new_tables() {
        for (const KeyInfo* key : keys_of(nullptr)) {
            const Entry* existing = view_.entry_at({std::string(key->name())});
            if (key->takes(Form::Section) && (existing == nullptr || existing == cursor_.entry)) {
                const std::string header = fmt::format("[{}]", key->name());
                add({header, ItemKind::Table, "", key_help(*key)}, header);
            }
        }
    }

    [[nodiscard]] bool is_already_listed(const std::string& name) const {
        const std::vector<Span>& elements = cursor_.entry->elements;
        return std::any_of(elements.begin(), elements.end(), [&](Span element) {
            return element.begin != cursor_.word.begin && unquote(view_.text_of(element)) == name;
        });
    }

    [[nodiscard]] std::string as_value(const std::string& name) const {
        if (!inside_quotes_) {
            return toml_string(name);
        }
        // Single quotes have no escapes.
        const std::string quoted = toml_string(name);
        return written_.front() == '"' ? quoted.substr(1, quoted.size() - 2) : name;
    }

    void add_values(const KeyInfo& key) {
        const bool in_list = cursor_.kind == Cursor::Kind::Element;
        if (in_list && !key.takes(Form::TextList) && !key.takes(Form::CellList)) {
            return;
        }
        Suggestions suggestions;
        for (const KeyChoice& choice : key.choices) {
            suggestions.push_back(
                {std::string(choice.value), ItemKind::Choice, std::string(choice.help)});
        }
        for (Suggestion& more : suggestions_for(key.refers)) {
            suggestions.push_back(std::move(more));
        }
        for (const Suggestion& suggestion : suggestions) {
            if (!is_already_listed(suggestion.name)) {
                add(suggestion, as_value(suggestion.name));
            }
        }
        if (suggestions.empty() && written_.empty() && !key.preset.empty()) {
            add({std::string(key.preset), ItemKind::Value, "the default"}, std::string(key.preset));
        }
    }

    void add(const Suggestion& suggestion, const std::string& text) {
        constexpr std::size_t most = 1000;
        if (items_.size() >= most) {
            return;
        }
        // Clients match what has been typed, opening quote and all, against `filterText`.
        const bool quoted = is_quoted() && !inside_quotes_;
        const ItemKind kind = view_.client.any_completion_kind
                                  ? suggestion.kind
                                  : original_item_kind(suggestion.kind);
        Json item{{"label", suggestion.name},
                  {"kind", static_cast<int>(kind)},
                  {"sortText", fmt::format("{:04}", items_.size())},
                  {"filterText", quoted
                                     ? fmt::format("{0}{1}{0}", written_.front(), suggestion.name)
                                     : suggestion.name},
                  {"textEdit",
                   {{"range", range_json(view_.source.range(replaced_))}, {"newText", text}}}};
        if (!suggestion.detail.empty()) {
            item["detail"] = suggestion.detail;
        }
        if (!suggestion.help.empty()) {
            item["documentation"] = view_.client.markdown_completion
                                        ? Json{{"kind", "markdown"}, {"value", suggestion.help}}
                                        : Json(plain_text_of(suggestion.help));
        }
        items_.push_back(std::move(item));
    }

    const DocumentView& view_;
    std::size_t offset_;
    Cursor cursor_;
    std::string_view written_;
    const KeyInfo* info_;
    Span replaced_;
    /// The cursor is past the word's closing quote.
    bool finished_ = false;
    /// The edit leaves the quotes as they are.
    bool inside_quotes_ = false;
    Json items_ = Json::array();
};

} // namespace

Json completions(const DocumentView& view, std::size_t offset) {
    return Completer(view, offset).complete();
}

} // namespace rpat::server
