#include "server/features/hints.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/load.h"
#include "models/model_info.h"
#include "spec/keys.h"
#include "spec/spec.h"

#include <fmt/core.h>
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

/// An extract has about a hundred bytes for each report, so one is never offered its own.
bool is_large_raw_export(const LoadedData& data) {
    constexpr std::size_t bytes_per_report = 250;
    return data.failures && data.resolved.shape == DataShape::Dates &&
           data.bytes > limits::megabyte && data.bytes > bytes_per_report * data.rows.read;
}

Json lens_at(const DocumentView& view, const std::string& key, const std::string& title,
             const char* command) {
    const Position start = locate(*view.document.stage()->result.spec, key).start;
    return {{"range", range_json({start, start})},
            {"command",
             {{"title", title},
              {"command", command},
              {"arguments", Json::array({view.document.uri()})}}}};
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
            lenses.push_back(lens_at(view, hint.key, hint.text, "rpat.showPanel"));
        }
    }
    if (const auto& data = stage.result.data; data && is_large_raw_export(*data)) {
        const double megabytes = static_cast<double>(data->bytes) / limits::megabyte;
        const std::string title = fmt::format("{} MB of export: save a small extract for git",
                                              format_number(megabytes, 2));
        lenses.push_back(lens_at(view, "data.file", title, "rpat.extractData"));
    }
    return lenses;
}

} // namespace rpat::server
