#include "server/features/hints.h"

#include "core/limits.h"
#include "core/text.h"
#include "core/utf8.h"
#include "data/load.h"
#include "models/model_info.h"
#include "spec/keys.h"
#include "spec/spec.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat::server {
namespace {

/// What an editor shows at half the width of a laptop's screen.
constexpr int editor_columns = 70;
constexpr int lens_columns = 60;
/// A line that is too long itself still gets a few words.
constexpr int least_hint_columns = 20;

/// Cut after a clause or else a word, and never inside brackets, where half a range misleads.
std::string shortened_to(std::string_view text, int columns) {
    if (utf16_length(text) <= columns) {
        return std::string(text);
    }
    std::string_view rest = text;
    for (int column = 1; column < columns && !rest.empty(); ++column) {
        take_code_point(rest);
    }
    std::string_view kept = text.substr(0, text.size() - rest.size());
    const std::size_t clause_end = std::max(kept.rfind(", ") + 1, kept.rfind("; ") + 1);
    if (clause_end > 0) {
        kept = kept.substr(0, clause_end);
    } else if (!rest.starts_with(' ')) {
        kept = kept.substr(0, kept.rfind(' '));
    }
    if (const std::size_t open = kept.rfind('('); kept.find(')', open) == std::string_view::npos) {
        kept = kept.substr(0, open);
    }
    return fmt::format("{}…", kept.substr(0, kept.find_last_not_of(" ,;:=") + 1));
}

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

/// A tooltip that is a string is plain text to every client.
Json inlay_hint_at(Position position, const std::string& label, const std::string& tooltip) {
    return {{"position", range_json({position, position}).at("start")},
            {"label", label},
            {"tooltip", tooltip},
            {"paddingLeft", true}};
}

/// The hints of one line. If they do not all fit, they become one, with the rest on hover.
Json inlay_hints_at(Position position, const std::vector<const Hint*>& hints) {
    Json separate = Json::array();
    std::string labels;
    std::string tooltips;
    for (const Hint* hint : hints) {
        const std::string label = hints.size() > 1 ? label_among_others(*hint) : hint->text;
        separate.push_back(
            inlay_hint_at(position, label, hint->detail.empty() ? label : hint->detail));
        labels += (labels.empty() ? "" : "; ") + label;
        tooltips += (tooltips.empty() ? "" : "\n\n") + label;
        tooltips += hint->detail.empty() ? "" : '\n' + hint->detail;
    }
    const int room = std::max(editor_columns - position.character - 1, least_hint_columns);
    return utf16_length(labels) <= room
               ? separate
               : Json::array({inlay_hint_at(position, shortened_to(labels, room), tooltips)});
}

/// An extract has about a hundred bytes for each report, so one is never offered its own.
bool is_large_raw_export(const LoadedData& data) {
    constexpr std::size_t bytes_per_report = 250;
    return data.failures && data.resolved.shape == DataShape::Dates &&
           data.bytes > limits::megabyte && data.bytes > bytes_per_report * data.rows.read;
}

struct Lens {
    Position position;
    std::string title;
    const char* command;
};

std::vector<Lens> lenses_of(const Stage& stage) {
    const Spec& spec = *stage.result.spec;
    std::vector<Lens> lenses;
    for (const Hint& hint : stage.hints) {
        if (hint.lens) {
            lenses.push_back({locate(spec, hint.key).start, hint.text, "rpat.showPanel"});
        }
    }
    if (const auto& data = stage.result.data; data && is_large_raw_export(*data)) {
        const double megabytes = static_cast<double>(data->bytes) / limits::megabyte;
        lenses.push_back(
            {locate(spec, "data.file").start,
             fmt::format("{} MB: save a small extract for git", format_number(megabytes, 2)),
             "rpat.extractData"});
    }
    return lenses;
}

/// A lens has no hover, so one that finds its line full moves down and is not cut.
void spread_lenses(std::vector<Lens>& lenses, int last_line) {
    std::map<int, int> taken;
    for (Lens& lens : lenses) {
        lens.title = shortened_to(lens.title, lens_columns);
        const int columns = utf16_length(lens.title);
        while (taken[lens.position.line] + columns > lens_columns &&
               lens.position.line < last_line) {
            lens.position = {lens.position.line + 1, 0};
        }
        taken[lens.position.line] += columns;
    }
}

} // namespace

Json inlay_hints(const DocumentView& view, const Range& range) {
    const Stage& stage = *view.document.stage();
    std::map<Position, std::vector<const Hint*>> placed;
    for (const Hint& hint : stage.hints) {
        const Position position = after_line_of(view, locate(*stage.result.spec, hint.key));
        if (!hint.lens && range.start.line <= position.line && position.line <= range.end.line) {
            placed[position].push_back(&hint);
        }
    }

    Json hints = Json::array();
    for (const auto& [position, on_line] : placed) {
        for (Json& hint : inlay_hints_at(position, on_line)) {
            hints.push_back(std::move(hint));
        }
    }
    return hints;
}

Json code_lenses(const DocumentView& view) {
    std::vector<Lens> lenses = lenses_of(*view.document.stage());
    spread_lenses(lenses, view.source.position(view.source.text().size()).line);
    Json json = Json::array();
    for (const Lens& lens : lenses) {
        json.push_back({{"range", range_json({lens.position, lens.position})},
                        {"command",
                         {{"title", lens.title},
                          {"command", lens.command},
                          {"arguments", Json::array({view.document.uri()})}}}});
    }
    return json;
}

} // namespace rpat::server
