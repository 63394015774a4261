// What can be seen in one column of whether it has a role. `evidence.cpp` weighs that.
#pragma once

#include "data/loading.h"

namespace rpat::data {

enum class HeaderClue {
    /// It is known to mean something else.
    Against,
    Silent,
    /// It fits this role among others, as "Date" does.
    Vague,
    /// It is not known, but has a word that belongs to the role.
    Hints,
    Names,
};

enum class ValueClue {
    Unfit,
    Possible,
    /// They are of the sort that the role has, as some other columns' are.
    Suggestive,
    /// No other column would have them.
    Telling,
};

struct Clues {
    HeaderClue header = HeaderClue::Against;
    ValueClue values = ValueClue::Possible;
    /// Whether it stands to the other columns as one in this role usually does.
    bool in_place = false;
};

/// `header` is Names, Silent, or Against where the header names another role.
using ClueFinder = Clues (*)(Loading& loading, const TableColumn& column, HeaderClue header);

// In a list of reports.
Clues id_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues opened_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues closed_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues kind_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues status_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues resolution_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues found_in_clues(Loading& loading, const TableColumn& column, HeaderClue header);

// In a table of numbers.
Clues intervals_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues times_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues counts_clues(Loading& loading, const TableColumn& column, HeaderClue header);
Clues cumulative_clues(Loading& loading, const TableColumn& column, HeaderClue header);

} // namespace rpat::data
