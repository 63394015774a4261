#include "data/columns.h"
#include "data/detection/clues.h"
#include "data/detection/period_column.h"
#include "data/detection/value_patterns.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <numeric>

namespace rpat::data {
namespace {

enum class Measures { Time, Failures };

/// What a header that does not name the role says of a column of numbers.
HeaderClue number_header(const Table& table, const TableColumn& column, Measures wanted) {
    const auto role = role_of(column.key());
    const bool lone = table.columns.size() == 1;
    // "Opened" may head counts, and "Fault" does unless it numbers the rows.
    const bool failures =
        role ? role == Role::Created ||
                   (role == Role::FailureNumber && &column != failure_numbers(table))
             : mentions(column.key(), "fail|fault|defect|bug|error|crash|issue|total");
    const bool time = role ? role == Role::Elapsed : speaks_of_time(column);
    if (!holds_numbers(column) || holds_dates(column) || (!lone && is_row_number(column))) {
        return HeaderClue::Against;
    }
    if (wanted == Measures::Time ? time : failures && !time) {
        // Beside other numbers, "time" is more often their periods' than the failures'.
        return role == Role::Elapsed ? HeaderClue::Vague : HeaderClue::Hints;
    }
    return !role || failures || role == Role::Closed ? HeaderClue::Silent : HeaderClue::Against;
}

/// As testing goes on, failures thin out: counts fall, and the gaps between failures grow.
bool thins_out(const std::vector<double>& steps, Measures measures) {
    const auto half = std::ssize(steps) / 2;
    const double first = std::accumulate(steps.begin(), steps.begin() + half, 0.0);
    const double last = std::accumulate(steps.end() - half, steps.end(), 0.0);
    return measures == Measures::Time ? last > first : last < first;
}

Clues number_clues(Loading& loading, const TableColumn& column, HeaderClue header,
                   Measures measures, bool summed) {
    const Table& table = loading.table();
    header = header == HeaderClue::Names ? header : number_header(table, column, measures);
    std::vector<double> values = sample_numbers(column);

    const bool rising = never_falls(values);
    const bool counts = measures == Measures::Failures;
    // Failure times may be unsorted, but only a header can show that they are times then.
    if (values.empty() || (counts && !are_whole(values)) ||
        (summed && !rising && (counts || header == HeaderClue::Silent)) ||
        (!summed && rising && values.size() > 2 && values.front() < values.back() &&
         header == HeaderClue::Silent)) {
        return {};
    }
    if (summed) {
        std::adjacent_difference(values.begin(), values.end(), values.begin());
    }
    const bool usual = summed == rising && thins_out(values, measures);
    return {header, usual ? ValueClue::Suggestive : ValueClue::Possible,
            counts && periods_beside(loading, column) != nullptr};
}

} // namespace

Clues intervals_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    return number_clues(loading, column, header, Measures::Time, false);
}

Clues times_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    return number_clues(loading, column, header, Measures::Time, true);
}

Clues counts_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    return number_clues(loading, column, header, Measures::Failures, false);
}

Clues cumulative_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    return number_clues(loading, column, header, Measures::Failures, true);
}

} // namespace rpat::data
