// The one place that weighs what a table's headers, values and order of columns show.
#pragma once

#include "data/detection/trackers.h"
#include "data/loading.h"

namespace rpat::data {

/// The tracker whose export this is, or else the one without a name.
const Tracker& recognise_tracker(const Table& table);

struct Candidate {
    const TableColumn* column = nullptr;
    int weight = 0;
    /// Whether its header is known, rather than read for hints.
    bool named = false;

    /// Whether to take it without asking.
    [[nodiscard]] bool is_enough() const;
    [[nodiscard]] bool is_worth_asking() const;
};

/// The columns that could have a role, the likeliest first.
std::vector<Candidate> candidates_for(Loading& loading, Role role);

/// The likeliest of them, if there is enough evidence for it.
const TableColumn* detected_column(Loading& loading, Role role);

} // namespace rpat::data
