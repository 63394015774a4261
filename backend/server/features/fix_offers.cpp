#include "server/features/fix_offers.h"

#include "server/features/problems.h"
#include "server/params.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace rpat::server {
namespace {

/// Kinds are a hierarchy, with the empty one at its top.
bool asks_for_quick_fixes(const Json& params) {
    const Json only = optional_param(params, "/context/only");
    return only.empty() || std::any_of(only.begin(), only.end(), [](const Json& kind) {
               const auto name = kind.get<std::string>();
               return name.empty() || name == "quickfix";
           });
}

Json fix_as_command(const Document& document, const Json& action) {
    const Json argument{
        {"textDocument", {{"uri", document.uri()}, {"version", document.version().value_or(0)}}},
        {"label", action.at("title")},
        {"edit", action.at("edit")}};
    return {{"title", action.at("title")},
            {"command", fix_command},
            {"arguments", Json::array({argument})}};
}

} // namespace

Json fix_offers(const DocumentView& view, const Json& params) {
    const Range range = range_param(params.at("range"));
    Json offers = Json::array();
    if (!asks_for_quick_fixes(params)) {
        return offers;
    }
    for (Json& action : code_actions(view, range)) {
        if (!view.client.preferred_actions) {
            action.erase("isPreferred");
        }
        if (view.client.code_action_literals) {
            offers.push_back(std::move(action));
        } else if (view.client.needs_fix_command()) {
            offers.push_back(fix_as_command(view.document, action));
        }
    }
    return offers;
}

} // namespace rpat::server
