#include "output/releases/releases_output.h"

#include "output/releases/release_words.h"

#include <nlohmann/json.hpp>

namespace rpat {
namespace {

Json listed_release_json(const ListedRelease& release, const History& tracker) {
    return {{"version", release.version},
            {"reports", release.curve.size()},
            {"at_same_age", number_json(release.at_same_age)},
            {"since", release.predates_data ? Json() : date_json(tracker, release.origin)},
            {"dated", release.dated},
            {"predates_data", release.predates_data}};
}

Json release_comparison_json(const ReleaseComparison& comparison, const ReleaseAnalysis& releases) {
    Json peers = Json::array();
    for (const std::size_t peer : comparison.peers) {
        peers.push_back(releases.list[peer].version);
    }
    const bool judged = comparison.verdict != ReleaseComparison::Verdict::Unknown;
    return {{"version", releases.list[comparison.release].version},
            {"age", comparison.age},
            {"against", std::move(peers)},
            {"typical", comparison.typical},
            {"usual_low", judged ? number_json(comparison.usual_low) : Json()},
            {"usual_high", judged ? number_json(comparison.usual_high) : Json()},
            {"verdict", comparison_name(comparison.verdict)}};
}

} // namespace

Json releases_json(const Result& result) {
    if (!result.releases || result.releases->list.empty()) {
        return nullptr;
    }
    const ReleaseAnalysis& releases = *result.releases;
    const ListedRelease* current = current_release(result);
    const Forecast* forecast = result.forecast.get();

    Json list = Json::array();
    for (const ListedRelease& release : releases.list) {
        list.push_back(listed_release_json(release, tracker_of(result)));
    }
    return {{"current", current == nullptr ? Json() : Json(current->version)},
            {"newest", releases.newest ? Json(releases.list[*releases.newest].version) : Json()},
            {"list", std::move(list)},
            {"unassigned", releases.unassigned},
            {"comparison", releases.comparison
                               ? release_comparison_json(*releases.comparison, releases)
                               : Json()},
            {"prior", forecast != nullptr && forecast->has_prior()},
            {"early", forecast != nullptr && forecast->is_early()},
            {"basis", text_json(basis_sentence(result))}};
}

} // namespace rpat
