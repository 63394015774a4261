#include "server/features/completion.h"
#include "server/features/fix_offers.h"
#include "server/features/hints.h"
#include "server/features/hover.h"
#include "server/features/structure.h"
#include "server/methods.h"
#include "server/params.h"

#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

using Feature = std::function<Json(const DocumentView& view, const Json& params)>;

enum class Timing {
    /// From the text and whatever is known of it so far.
    AtOnce,
    /// Once the analysis has caught up with the text, so that nothing stale is shown.
    WhenAnalysed
};

void bind_feature(const Services& services, const char* method, Timing timing,
                  const Feature& feature) {
    services.endpoint.on_request(
        method, [&services, timing, feature](const Json& params, const Reply& reply) {
            const auto answer = [&services, feature, params, reply](const Document& document) {
                reply.answer([&] {
                    return feature(DocumentView(document, services.files, services.client), params);
                });
            };
            Document* document = services.documents.find(document_uri(params));
            if (document == nullptr) {
                reply.answer([] { return Json(); });
            } else if (timing == Timing::AtOnce) {
                answer(*document);
            } else {
                document->when_current(answer);
            }
        });
}

Feature at_position(Json (*feature)(const DocumentView&, std::size_t)) {
    return [feature](const DocumentView& view, const Json& params) {
        return feature(view, view.source.offset(position_param(params.at("position"))));
    };
}

Feature in_range(Json (*feature)(const DocumentView&, const Range&)) {
    return [feature](const DocumentView& view, const Json& params) {
        return feature(view, range_param(params.at("range")));
    };
}

Feature of_document(Json (*feature)(const DocumentView&)) {
    return [feature](const DocumentView& view, const Json&) { return feature(view); };
}

void execute_fix_command(const Services& services, const Json& params, const Reply& reply) {
    if (params.at("command") != fix_command || !services.client.needs_fix_command()) {
        throw RpcError(RpcCode::InvalidParams, "The server does not offer that command.");
    }
    const Json& fix = params.at("arguments").at(0);
    const Document* document = services.documents.find(document_uri(fix));
    if (document == nullptr || document->version() != version_param(fix)) {
        throw RpcError(RpcCode::RequestFailed,
                       "The file has changed since this fix was offered. Ask for it again.");
    }
    services.endpoint.request("workspace/applyEdit",
                              {{"label", fix.at("label")}, {"edit", fix.at("edit")}});
    reply.answer([] { return Json(); });
}

} // namespace

void bind_language_features(const Services& services) {
    using enum Timing;
    bind_feature(services, "textDocument/completion", AtOnce, at_position(completions));
    bind_feature(services, "textDocument/hover", AtOnce, at_position(hover));
    bind_feature(services, "textDocument/documentSymbol", AtOnce, of_document(document_symbols));
    bind_feature(services, "textDocument/foldingRange", AtOnce, of_document(folding_ranges));
    bind_feature(services, "textDocument/documentLink", AtOnce, of_document(document_links));
    bind_feature(services, "textDocument/inlayHint", WhenAnalysed, in_range(inlay_hints));
    bind_feature(services, "textDocument/codeLens", WhenAnalysed, of_document(code_lenses));
    bind_feature(services, "textDocument/codeAction", WhenAnalysed, fix_offers);
    services.endpoint.on_request("workspace/executeCommand",
                                 std::bind_front(execute_fix_command, std::cref(services)));
}

Json server_capabilities(const ClientAbilities& client) {
    constexpr int incremental = 2;
    const Json folders{{"supported", true}, {"changeNotifications", true}};
    Json capabilities{
        {"positionEncoding", "utf-16"},
        {"textDocumentSync", {{"openClose", true}, {"change", incremental}, {"save", true}}},
        {"completionProvider", {{"triggerCharacters", Json::array({"\"", "[", "{", ".", "/"})}}},
        {"hoverProvider", true},
        {"documentSymbolProvider", true},
        {"foldingRangeProvider", true},
        {"documentLinkProvider", {{"resolveProvider", false}}},
        {"inlayHintProvider", true},
        {"codeLensProvider", {{"resolveProvider", false}}},
        {"workspace", {{"workspaceFolders", folders}}}};
    if (client.code_action_literals) {
        capabilities["codeActionProvider"] = {{"codeActionKinds", Json::array({"quickfix"})}};
    } else if (client.needs_fix_command()) {
        capabilities["codeActionProvider"] = true;
        capabilities["executeCommandProvider"] = {{"commands", Json::array({fix_command})}};
    }
    return capabilities;
}

} // namespace rpat::server
