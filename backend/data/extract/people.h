// Numbers in place of people.
#pragma once

#include "data/loading.h"

#include <map>
#include <set>

namespace rpat::data {

/// Whether a header is that of a column of people, such as "Reporter" or "QA Contact".
bool names_people(const TableColumn& column);

/// The people of one column. Each has the number of the first report that they appear in, so that
/// neither a new report nor a reassigned one shifts the others, and nothing is derived from a name.
class PersonNumbers {
public:
    /// `place` counts the rows from 1, and serves where the id ends in no number.
    std::string assign(std::string_view name, std::string_view report_id, std::size_t place);

    /// "0", which nobody has, for a name that is in no row.
    [[nodiscard]] std::string find(std::string_view name) const;

private:
    std::map<std::string, std::uint64_t> numbers_;
    std::set<std::uint64_t> taken_;
};

} // namespace rpat::data
