#include "data/detection/evidence.h"

#include "data/columns.h"
#include "data/detection/clues.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>

namespace rpat::data {
namespace {

// A header that names the role is enough, and so are telling values, or any two lesser clues. One
// lesser clue is a question. Both arrays are in the order of their enums.
constexpr std::array header_weights{0, 0, 2, 3, 4};
constexpr std::array value_weights{0, 0, 2, 5};
constexpr int place_weight = 2;
constexpr int enough = 4;
constexpr int worth_asking = 2;

/// Some clues compare a column with all the others, so a very wide table is not tried throughout.
constexpr std::size_t most_guessed = 200;

/// Any other role goes by its header alone.
constexpr auto clue_finders = std::to_array<std::pair<Role, ClueFinder>>({
    {Role::Id, id_clues},
    {Role::Created, opened_clues},
    {Role::Closed, closed_clues},
    {Role::Type, kind_clues},
    {Role::Status, status_clues},
    {Role::Resolution, resolution_clues},
    {Role::FoundIn, found_in_clues},
    {Role::Intervals, intervals_clues},
    {Role::Times, times_clues},
    {Role::Counts, counts_clues},
    {Role::Cumulative, cumulative_clues},
});

Clues clues_for(Loading& loading, const TableColumn& column, Role role, bool named) {
    const HeaderClue unnamed = role_of(column.key()) ? HeaderClue::Against : HeaderClue::Silent;
    const HeaderClue header = named ? HeaderClue::Names : unnamed;
    for (const auto& [its_role, find_clues] : clue_finders) {
        if (its_role == role) {
            return find_clues(loading, column, header);
        }
    }
    return {named && column.stored_rows() > 0 ? header : HeaderClue::Against};
}

std::optional<int> weight_of(const Clues& clues) {
    if (clues.header == HeaderClue::Against || clues.values == ValueClue::Unfit) {
        return std::nullopt;
    }
    return header_weights.at(static_cast<std::size_t>(clues.header)) +
           value_weights.at(static_cast<std::size_t>(clues.values)) +
           (clues.in_place ? place_weight : 0);
}

/// The tracker's own meaning of the header if it has one in this role, or else the best.
const KnownHeader* naming_header(const TableColumn& column, Role role, const Tracker& tracker) {
    const KnownHeader* best = nullptr;
    for (const KnownHeader* header : meanings_of(column.key())) {
        if (header->role == role && header->tracker == &tracker) {
            return header;
        }
        if (header->role == role && !header->needs_tracker && best == nullptr) {
            best = header;
        }
    }
    return best;
}

} // namespace

const Tracker& recognise_tracker(const Table& table) {
    constexpr std::size_t fewest_headers = 3;
    constexpr int least_rarity = 2;
    std::map<const Tracker*, std::map<std::string_view, int>> rarities;
    std::set<const Tracker*> dated;
    for (const TableColumn& column : table.columns) {
        for (const KnownHeader* header : meanings_of(column.key())) {
            int& rarity = rarities[header->tracker][header->key];
            rarity = std::max(rarity, header->rarity);
            if (header->role == Role::Created) {
                dated.insert(header->tracker);
            }
        }
    }

    const bool keyed = std::any_of(table.columns.begin(), table.columns.end(), holds_keys);

    const Tracker* best = &trackers().front();
    int best_score = 0;
    for (const auto& [tracker, headers] : rarities) {
        int rarity = tracker->has_keys && keyed ? 1 : 0;
        // It would have its own name for the date of opening.
        rarity -= !dated.empty() && !dated.contains(tracker) ? 1 : 0;
        for (const auto& header : headers) {
            rarity += header.second;
        }
        const int score = static_cast<int>(headers.size()) + rarity;
        if (headers.size() >= fewest_headers && rarity >= least_rarity && score > best_score) {
            best = tracker;
            best_score = score;
        }
    }
    return *best;
}

bool Candidate::is_enough() const {
    return weight >= enough;
}

bool Candidate::is_worth_asking() const {
    return weight >= worth_asking;
}

std::vector<Candidate> candidates_for(Loading& loading, Role role) {
    // Among equals, the tracker's own headers come first, then other known ones.
    using Rank = std::tuple<int, bool, bool, const KnownHeader*>;
    std::multimap<Rank, Candidate> ranked;
    std::size_t unnamed = 0;
    for (const TableColumn& column : loading.table().columns) {
        const KnownHeader* header = naming_header(column, role, loading.tracker());
        const bool named = header != nullptr;
        if (column.cut_short || (!named && ++unnamed > most_guessed)) {
            continue;
        }
        if (const auto weight = weight_of(clues_for(loading, column, role, named))) {
            const bool own = named && header->tracker == &loading.tracker();
            ranked.emplace(Rank{-*weight, !own, !named, header},
                           Candidate{&column, *weight, named});
        }
    }
    std::vector<Candidate> candidates;
    for (const auto& entry : ranked) {
        candidates.push_back(entry.second);
    }
    return candidates;
}

const TableColumn* detected_column(Loading& loading, Role role) {
    const std::vector<Candidate> candidates = candidates_for(loading, role);
    return !candidates.empty() && candidates.front().is_enough() ? candidates.front().column
                                                                 : nullptr;
}

} // namespace rpat::data
