#include "server/features/structure.h"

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
    const Entry* file = view.entry_at({"data", "file"});
    if (file == nullptr || file->kind != Entry::Kind::String || !file->closed) {
        return Json::array();
    }
    const std::string path = unquote(view.text_of(file->value));
    if (path.empty()) {
        return Json::array();
    }
    const Span inside_quotes{file->value.begin + 1, file->value.end - 1};
    const Json link{{"range", range_json(view.source.range(inside_quotes))},
                    {"target", uri_of_path(view.absolute_path(path))},
                    {"tooltip", "Open the data file"}};
    return Json::array({link});
}

} // namespace rpat::server
