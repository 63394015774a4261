#include "server/features/hints.h"

#include "models/model_info.h"
#include "spec/keys.h"
#include "spec/spec.h"

#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// After the code on the key's last line, ahead of any comment.
Position after_line_of(const DocumentView& view, const Range& place) {
    std::size_t at = view.source.offset(place.end);
    const std::size_t line_end = view.source.line_at(at).end;
    for (const Entry& entry : view.outline.entries) {
        if (entry.value.end > at && entry.value.end <= line_end) {
            at = entry.value.end;
        }
    }
    if (view.text_of({at, line_end}).starts_with(',')) {
        ++at;
    }
    return view.source.position(at);
}

/// Where several models share a line, each one's estimates must say whose they are.
std::string label_among_others(const Hint& hint) {
    const KeyPath path = split_key(hint.key);
    const bool of_model = path.size() == 2 && find_model(path[1]) != nullptr;
    return of_model ? path[1] + ": " + hint.text : hint.text;
}

} // namespace

Json inlay_hints(const DocumentView& view, const Range& range) {
    const Stage& stage = *view.document.stage();
    std::multimap<Position, const Hint*> placed;
    for (const Hint& hint : stage.hints) {
        const Position position = after_line_of(view, locate(*stage.result.spec, hint.key));
        if (!hint.lens && range.start.line <= position.line && position.line <= range.end.line) {
            placed.emplace(position, &hint);
        }
    }

    Json hints = Json::array();
    for (const auto& [position, hint] : placed) {
        const std::string label =
            placed.count(position) > 1 ? label_among_others(*hint) : hint->text;
        hints.push_back({{"position", range_json({position, position}).at("start")},
                         {"label", label},
                         {"tooltip", label},
                         {"paddingLeft", true}});
    }
    return hints;
}

Json code_lenses(const DocumentView& view) {
    const Stage& stage = *view.document.stage();
    Json lenses = Json::array();
    for (const Hint& hint : stage.hints) {
        if (hint.lens) {
            const Position start = locate(*stage.result.spec, hint.key).start;
            const Json command{{"title", hint.text},
                               {"command", "rpat.showPanel"},
                               {"arguments", Json::array({view.document.uri()})}};
            lenses.push_back({{"range", range_json({start, start})}, {"command", command}});
        }
    }
    return lenses;
}

} // namespace rpat::server
