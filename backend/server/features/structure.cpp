#include "server/features/structure.h"

#include "analysis/data_inputs.h"
#include "core/text.h"
#include "core/uri.h"
#include "spec/problems.h"
#include "spec/spec.h"

#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// LSP's SymbolKind.
int symbol_kind(const Entry& entry, const ClientAbilities& client) {
    enum Kind { Namespace = 3, Property = 7, Array = 18, Object = 19 };
    switch (entry.kind) {
    case Entry::Kind::Header:
        return Namespace;
    case Entry::Kind::Array:
        return Array;
    case Entry::Kind::InlineTable:
        return client.any_symbol_kind ? Object : Namespace;
    default:
        return Property;
    }
}

/// LSP's DocumentSymbols.
Json nested_symbols(const DocumentView& view) {
    const std::vector<Entry>& entries = view.outline.entries;
    // Backwards, so that an entry's children are complete when it is reached. The last is the top.
    std::vector<Json> children(entries.size() + 1, Json::array());
    for (std::size_t i = entries.size(); i-- > 0;) {
        const Entry& entry = entries[i];
        const std::string_view name = trim(view.text_of(entry.key()));
        if (name.empty()) {
            continue;
        }
        std::reverse(children[i].begin(), children[i].end());
        children[entry.parent.value_or(entries.size())].push_back(
            {{"name", name},
             {"detail",
              entry.kind == Entry::Kind::Header ? "" : excerpt(view.text_of(entry.value))},
             {"kind", symbol_kind(entry, view.client)},
             {"range", range_json(view.source.range(extent_of(view.outline, i)))},
             {"selectionRange", range_json(view.source.range(entry.key()))},
             {"children", std::move(children[i])}});
    }
    std::reverse(children.back().begin(), children.back().end());
    return children.back();
}

/// The same as SymbolInformation, each before its children.
void flatten_symbols(const Json& symbols, const Json& container, const std::string& uri,
                     Json& flat) {
    for (const Json& symbol : symbols) {
        flat.push_back({{"name", symbol.at("name")},
                        {"kind", symbol.at("kind")},
                        {"location", {{"uri", uri}, {"range", symbol.at("range")}}}});
        if (!container.is_null()) {
            flat.back()["containerName"] = container;
        }
        flatten_symbols(symbol.at("children"), symbol.at("name"), uri, flat);
    }
}

/// The files that the analysis would read for one entry of `data.file`.
std::vector<DataPath> files_of_entry(const DocumentView& view, std::string entry) {
    auto spec = std::make_shared<Spec>();
    spec->settings.data.files = {std::move(entry)};
    Result result{.path = view.document.path(), .spec = std::move(spec)};
    find_data_files(result, view.files);
    return std::move(result.data_files);
}

} // namespace

Json document_symbols(const DocumentView& view) {
    Json symbols = nested_symbols(view);
    if (view.client.nested_symbols) {
        return symbols;
    }
    Json flat = Json::array();
    flatten_symbols(symbols, nullptr, view.document.uri(), flat);
    return flat;
}

Json folding_ranges(const DocumentView& view) {
    Json folds = Json::array();
    for (std::size_t i = 0; i < view.outline.entries.size(); ++i) {
        const Range range = view.source.range(extent_of(view.outline, i));
        if (range.end.line > range.start.line) {
            folds.push_back({{"startLine", range.start.line}, {"endLine", range.end.line}});
        }
    }
    return folds;
}

Json document_links(const DocumentView& view) {
    Json links = Json::array();
    const Entry* file = view.entry_at({"data", "file"});
    if (file == nullptr || !file->closed) {
        return links;
    }
    const bool is_list = file->kind == Entry::Kind::Array;
    for (const Span& span : is_list ? file->elements : std::vector{file->value}) {
        const std::optional<Span> inside = view.inside_quotes(span);
        if (!inside || inside->begin == inside->end) {
            continue;
        }
        const std::vector<DataPath> files = files_of_entry(view, unquote(view.text_of(span)));
        if (files.empty()) {
            continue;
        }
        links.push_back({{"range", range_json(view.source.range(*inside))},
                         {"target", uri_of_path(files.front().path)}});
        if (view.client.link_tooltips) {
            links.back()["tooltip"] =
                files.size() > 1 ? "Open the first file" : "Open the data file";
        }
    }
    return links;
}

} // namespace rpat::server
