#include "server/client_abilities.h"

#include "server/params.h"

#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// The formats are in the client's order of preference.
bool prefers_markdown(const Json& formats) {
    for (const Json& format : formats) {
        if (format == "markdown" || format == "plaintext") {
            return format == "markdown";
        }
    }
    return false;
}

} // namespace

ClientAbilities abilities_in(const Json& params) {
    const Json text = optional_param(params, "/capabilities/textDocument");
    const Json workspace = optional_param(params, "/capabilities/workspace");
    return {.markdown_hover = prefers_markdown(optional_param(text, "/hover/contentFormat")),
            .markdown_completion = prefers_markdown(
                optional_param(text, "/completion/completionItem/documentationFormat")),
            // A client that lists its kinds promises to cope with any other too.
            .any_completion_kind =
                optional_param(text, "/completion/completionItemKind/valueSet").is_array(),
            .any_symbol_kind =
                optional_param(text, "/documentSymbol/symbolKind/valueSet").is_array(),
            .nested_symbols = flag_param(text, "/documentSymbol/hierarchicalDocumentSymbolSupport"),
            .link_tooltips = flag_param(text, "/documentLink/tooltipSupport"),
            .related_information = flag_param(text, "/publishDiagnostics/relatedInformation"),
            .code_action_literals =
                optional_param(text, "/codeAction/codeActionLiteralSupport").is_object(),
            .preferred_actions = flag_param(text, "/codeAction/isPreferredSupport"),
            .applies_edits = flag_param(workspace, "/applyEdit"),
            .refreshes_hints = flag_param(workspace, "/inlayHint/refreshSupport"),
            .refreshes_lenses = flag_param(workspace, "/codeLens/refreshSupport"),
            .shows_progress = flag_param(params, "/capabilities/window/workDoneProgress"),
            .watches_files = flag_param(workspace, "/didChangeWatchedFiles/dynamicRegistration")};
}

ClientAbilities assumed_abilities() {
    return {.markdown_hover = true,
            .markdown_completion = true,
            .any_completion_kind = true,
            .any_symbol_kind = true,
            .nested_symbols = true,
            .link_tooltips = true,
            .related_information = true,
            .code_action_literals = true,
            .preferred_actions = true};
}

} // namespace rpat::server
