#include "data/detection/period_column.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/formats/grid.h"
#include "data/refusal.h"
#include "data/text/number.h"
#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

bool numbers_periods(const TableColumn& column) {
    return holds_numbers(column) || is_number(without_period_word(column[0]));
}

/// A column such as "hours" gives the ends only if it rises; otherwise it is each period's effort.
bool rises_throughout(const TableColumn& column) {
    std::vector<double> values = sample_numbers(column);
    if (!values.empty() && values.front() > values.back()) {
        std::reverse(values.begin(), values.end());
    }
    return values.size() > 1 &&
           std::adjacent_find(values.begin(), values.end(), std::greater_equal<>{}) == values.end();
}

} // namespace

std::string_view without_period_word(std::string_view cell) {
    const auto digit = std::find_if(cell.begin(), cell.end(), is_digit);
    const std::string_view word = cell.substr(0, digit - cell.begin());
    const bool labelled =
        is_one_of(ascii_lower(trim(word)), "day|week|wk|w|month|period|sprint|iteration|t|kw|cw");
    return labelled ? cell.substr(word.size()) : cell;
}

const TableColumn* period_column(Loading& loading, const TableColumn& counts) {
    const Table& table = loading.table();
    const auto is_effort = [&](const TableColumn* column) {
        const std::vector<Column>& effort = loading.settings().effort;
        return std::any_of(effort.begin(), effort.end(), [&](const Column& setting) {
            return find_named(table, setting) == column;
        });
    };
    const TableColumn* periods = column_for(table, Role::PeriodEnd);
    if (periods != nullptr && (numbers_periods(*periods) || holds_dates(*periods))) {
        return periods;
    }
    for (const Role role : {Role::Times, Role::Elapsed, Role::Intervals}) {
        const TableColumn* times = column_for(table, role);
        if (times != nullptr && rises_throughout(*times) && !is_effort(times)) {
            return times;
        }
    }
    for (const TableColumn& column : table.columns) {
        const bool serials = role_of(column.key()) == Role::Date && holds_numbers(column);
        if (&column != &counts && (serials || holds_dates(column))) {
            return &column;
        }
    }
    const TableColumn& first = table.columns.front();
    const bool unnamed = first.name() == unnamed_column(0);
    return &first != &counts && unnamed && rises_throughout(first) && sample_numbers(first)[0] > 0
               ? &first
               : nullptr;
}

const TableColumn* periods_beside(Loading& loading, const TableColumn& counts) {
    const Table& table = loading.table();
    const TableColumn* before = column_at(table, counts.position - 1);
    const bool beside = before != nullptr && !role_of(before->key()) && rises_throughout(*before) &&
                        (speaks_of_time(*before) || before->position == 0);
    return beside ? before : period_column(loading, counts);
}

bool speaks_of_time(const TableColumn& column) {
    return time_unit_of_header(column.name()) ||
           mentions(column.key(), "time|clock|elapsed|duration|between|tbf|interval");
}

void add_period_ends(Table& table) {
    const TableColumn* lengths = column_for(table, Role::PeriodLength);
    const TableColumn* periods = column_for(table, Role::PeriodEnd);
    const bool counted = column_for(table, Role::Counts) != nullptr ||
                         column_for(table, Role::Cumulative) != nullptr;
    if (lengths == nullptr || !counted || column_for(table, Role::Created) != nullptr ||
        (periods != nullptr && is_one_of(periods->key(), "periodend|periodends|endtime"))) {
        return;
    }
    const auto in_cells = unit_in_cells(*lengths);
    const auto unit = in_cells ? in_cells : time_unit_of_header(lengths->name());
    TableColumn ends(unit ? fmt::format("period end ({})", unit->name) : "period end");
    ends.derived = true;
    double end = 0;
    std::optional<double> previous;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const auto length = parse_in_unit((*lengths)[row], in_cells);
        const auto period = periods != nullptr ? parse_number((*periods)[row]) : std::nullopt;
        if (!length || *length <= 0 || (period && previous && *period < *previous)) {
            refuse_line(table.rows[row].line, "bad-period",
                        fmt::format("The periods must be in order, each with a length above zero "
                                    "in {}, written as in 7.5. Mend this row.",
                                    in_quotes(lengths->name())));
        }
        // A period is repeated for each severity.
        end += period && period == previous ? 0 : *length;
        previous = period;
        ends.add(row, fmt::format("{}", end));
    }
    table.columns.push_back(std::move(ends));
}

} // namespace rpat::data
