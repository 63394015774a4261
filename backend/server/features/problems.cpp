#include "server/features/problems.h"

#include "core/history.h"
#include "core/uri.h"
#include "output/init/suggested_target.h"
#include "spec/commented_out.h"
#include "spec/edit.h"
#include "spec/spec.h"
#include "spec/toml_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

constexpr const char* target_offer_code = "no-target";

int lsp_severity(const Diagnostic& diagnostic) {
    switch (diagnostic.severity) {
    case Severity::Error:
        return 1;
    case Severity::Warning:
        return 2;
    default:
        // An offer is no problem, and editors keep a hint out of their list of those.
        return diagnostic.code == target_offer_code ? 4 : 3;
    }
}

/// The comments that hold a target, such as those that `init` writes, or else the data's header.
Range place_for_target(const std::string& text, const Spec& spec) {
    const SourceText source(text);
    const std::optional<Span> mark = commented_header(source, scan_outline(text), "target");
    return mark ? source.range(comment_block(source, mark->begin)) : locate(spec, "data");
}

std::optional<Diagnostic> target_offer(const std::string& text, const Result& result) {
    if (!has_failures(result) || has_errors(result.diagnostics) || result.spec->settings.target) {
        return std::nullopt;
    }
    const std::optional<SuggestedTarget> suggestion = suggest_target(result);
    if (!suggestion) {
        return std::nullopt;
    }
    Diagnostic offer = info_at("target", target_offer_code,
                               "A release verdict needs a [target]. Start from the example, and "
                               "adjust it to your needs.");
    offer.range = place_for_target(text, *result.spec);
    offer.fixes.push_back({.title = "Use the example target: " +
                                    suggestion_words(*suggestion, tracker_of(result).unit),
                           .assignments = assignments_of(*suggestion)});
    return offer;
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

Diagnostics editor_diagnostics(const Document& document) {
    const Result& result = document.stage()->result;
    Diagnostics diagnostics = diagnostics_of(result);
    if (std::optional<Diagnostic> offer = target_offer(document.text(), result)) {
        diagnostics.push_back(std::move(*offer));
    }
    return diagnostics;
}

Json lsp_diagnostic(const Diagnostic& diagnostic) {
    return {{"range", range_json(diagnostic.range.value_or(Range{}))},
            {"severity", lsp_severity(diagnostic)},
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
    for (const Diagnostic& diagnostic : editor_diagnostics(view.document)) {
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
