#include "server/features/problems.h"

#include "core/uri.h"
#include "spec/edit.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

int lsp_severity(Severity severity) {
    switch (severity) {
    case Severity::Error:
        return 1;
    case Severity::Warning:
        return 2;
    default:
        return 3;
    }
}

Range range_in_document(const Diagnostic& diagnostic, const Result& result) {
    if (is_in_data_file(diagnostic, result)) {
        return locate(*result.spec, diagnostic.key.empty() ? "data.file" : diagnostic.key);
    }
    return diagnostic.range.value_or(Range{});
}

std::string fixed_text(const DocumentView& view, const Fix& fix, const Range& range) {
    std::string text = view.document.text();
    if (fix.replacement) {
        const std::size_t begin = view.source.offset(range.start);
        text.replace(begin, view.source.offset(range.end) - begin, toml_value(*fix.replacement));
    }
    return apply_assignments(std::move(text), fix.assignments);
}

Json workspace_edit(const DocumentView& view, std::string_view new_text) {
    const TextChange change = change_between(view.source.text(), new_text);
    const Json edit{{"range", range_json(view.source.range(change.span))},
                    {"newText", change.text}};
    return {{"changes", Json::object({{view.document.uri(), Json::array({edit})}})}};
}

} // namespace

bool is_in_data_file(const Diagnostic& diagnostic, const Result& result) {
    return !diagnostic.file.empty() && diagnostic.file != result.path;
}

Json lsp_diagnostic(const Diagnostic& diagnostic) {
    return {{"range", range_json(diagnostic.range.value_or(Range{}))},
            {"severity", lsp_severity(diagnostic.severity)},
            {"code", diagnostic.code},
            {"source", "rpat"},
            {"message", diagnostic.message}};
}

Json document_diagnostic(const Diagnostic& diagnostic, const Result& result,
                         const ClientAbilities& client) {
    Json json = lsp_diagnostic(diagnostic);
    if (is_in_data_file(diagnostic, result)) {
        const std::string name = file_name_of(diagnostic.file);
        const Json location{{"uri", uri_of_path(diagnostic.file)}, {"range", json["range"]}};
        if (client.related_information) {
            json["relatedInformation"] =
                Json::array({Json{{"location", location}, {"message", "in the data file"}}});
        }
        json["range"] = range_json(range_in_document(diagnostic, result));
        json["message"] =
            fmt::format("{}:{}: {}", name, diagnostic.range.value_or(Range{}).start.line + 1,
                        diagnostic.message);
    }
    return json;
}

Json code_actions(const DocumentView& view, const Range& range) {
    const Result& result = view.document.stage()->result;
    Json actions = Json::array();
    for (const Diagnostic& diagnostic : diagnostics_of(result)) {
        const Range place = range_in_document(diagnostic, result);
        if (place.end.line < range.start.line || place.start.line > range.end.line) {
            continue;
        }
        for (const Fix& fix : diagnostic.fixes) {
            // Only a plain correction is safe to apply unread; a setting is the user's to judge.
            actions.push_back({{"title", fix.title},
                               {"kind", "quickfix"},
                               {"diagnostics", Json::array({document_diagnostic(diagnostic, result,
                                                                                view.client)})},
                               {"isPreferred", fix.replacement && diagnostic.fixes.size() == 1},
                               {"edit", workspace_edit(view, fixed_text(view, fix, place))}});
        }
    }
    return actions;
}

} // namespace rpat::server
