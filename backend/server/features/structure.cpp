#include "server/features/structure.h"

#include "analysis/file_pattern.h"
#include "core/text.h"
#include "core/uri.h"
#include "spec/problems.h"

#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// LSP's SymbolKind.
int symbol_kind(const Entry& entry) {
    enum Kind { Namespace = 3, Property = 7, Array = 18, Object = 19 };
    switch (entry.kind) {
    case Entry::Kind::Header:
        return Namespace;
    case Entry::Kind::Array:
        return Array;
    case Entry::Kind::InlineTable:
        return Object;
    default:
        return Property;
    }
}

} // namespace

Json document_symbols(const DocumentView& view) {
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
             {"kind", symbol_kind(entry)},
             {"range", range_json(view.source.range(extent_of(view.outline, i)))},
             {"selectionRange", range_json(view.source.range(entry.key()))},
             {"children", std::move(children[i])}});
    }
    std::reverse(children.back().begin(), children.back().end());
    return children.back();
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
        const std::string_view written = view.text_of(span);
        if (written.size() <= 2 || (written.front() != '"' && written.front() != '\'')) {
            continue;
        }
        const std::string name = generic_path(unquote(written));
        const std::vector<std::string> names =
            has_wildcards(name) ? match_pattern(name, view.document.path(), view.files).names
                                : std::vector{name};
        if (!names.empty()) {
            const Span inside_quotes{span.begin + 1, span.end - 1};
            links.push_back(
                {{"range", range_json(view.source.range(inside_quotes))},
                 {"target", uri_of_path(view.absolute_path(names.front()))},
                 {"tooltip", names.size() > 1 ? "Open the first file" : "Open the data file"}});
        }
    }
    return links;
}

} // namespace rpat::server
