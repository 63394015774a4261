#include "data/history/number_column.h"

#include "data/columns.h"
#include "data/detection/period_column.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::data {
namespace {

/// What the cells of a column say of its decimal mark.
struct MarkCensus {
    /// The first rows that can be read with only one mark.
    std::optional<std::size_t> point_only;
    std::optional<std::size_t> comma_only;
    /// The first row that gives a different number with each, as 1,234 does.
    std::optional<std::size_t> either;
    /// Whether some cell has neither a point nor a comma.
    bool unmarked = false;
};

std::string_view without_unit(std::string_view cell) {
    return parse_measure(cell).value_or(Measure{cell}).number;
}

MarkCensus census_of_marks(const TableColumn& column, const std::vector<std::size_t>& rows) {
    MarkCensus census;
    for (const std::size_t row : rows) {
        const auto with_point = parse_number(without_unit(column[row]), '.');
        const auto with_comma = parse_number(without_unit(column[row]), ',');
        if (with_point == with_comma) {
            census.unmarked = census.unmarked || with_point;
            continue;
        }
        auto& only = with_point ? census.point_only : census.comma_only;
        auto& first = with_point && with_comma ? census.either : only;
        first = first.value_or(row);
    }
    return census;
}

[[noreturn]] void refuse_marks(std::string message) {
    refuse("data.decimal", "ambiguous-decimal", std::move(message),
           {set_key("The decimal mark is a point", "data.decimal", "."),
            set_key("The decimal mark is a comma", "data.decimal", ",")});
}

/// For a column in which every cell with a mark has exactly three digits after it.
char settle_mark(const Loading& loading, const TableColumn& column, const MarkCensus& census,
                 std::size_t row, NumberKind kind) {
    const std::string_view cell = without_unit(column[row]);
    const char mark = fold(cell).find(',') != std::string::npos ? ',' : '.';
    const DecimalHint hint = loading.table().decimal;
    if (mark == '.' &&
        (hint == DecimalHint::Point || (hint == DecimalHint::LikelyPoint && !census.unmarked))) {
        return '.';
    }
    // Counts are whole, so the mark separates thousands.
    if (kind == NumberKind::Count && (census.unmarked || !cell.ends_with("000"))) {
        return mark == '.' ? ',' : '.';
    }
    refuse_marks(fmt::format("{} in {} ({}) may be {} or {}, and no other value settles it. Set "
                             "data.decimal to \".\" or \",\".",
                             in_quotes(cell), in_quotes(column.name()), loading.lines_of({row}),
                             parse_number(cell, '.').value_or(0),
                             parse_number(cell, ',').value_or(0)));
}

char decimal_mark(Loading& loading, const TableColumn& column, const std::vector<std::size_t>& rows,
                  NumberKind kind) {
    if (!column.setting.empty()) {
        return '.';
    }
    if (!loading.settings().decimal.empty()) {
        return loading.settings().decimal == "," ? ',' : '.';
    }
    const MarkCensus census = census_of_marks(column, rows);
    if (census.point_only && census.comma_only) {
        refuse_marks(fmt::format(
            "Column {} mixes decimal points and commas: {} ({}) and {} ({}). Write them one way.",
            in_quotes(column.name()), in_quotes(column[*census.point_only]),
            loading.lines_of({*census.point_only}), in_quotes(column[*census.comma_only]),
            loading.lines_of({*census.comma_only})));
    }
    if (census.comma_only) {
        loading.assume(fmt::format("Column {} has decimal commas.", in_quotes(column.name())));
        return ',';
    }
    return census.either && !census.point_only
               ? settle_mark(loading, column, census, *census.either, kind)
               : '.';
}

std::string_view noun_for(NumberKind kind) {
    switch (kind) {
    case NumberKind::Interval:
        return "time between failures";
    case NumberKind::Time:
        return "failure time";
    case NumberKind::Count:
        return "number of failures";
    case NumberKind::Effort:
        return "period's effort";
    case NumberKind::PeriodEnd:
        break;
    }
    return "period's end";
}

struct Fault {
    std::string code;
    std::string message;
};

Fault fault_of_text(const TableColumn& column, std::string_view cell, NumberKind kind) {
    if (cell.empty()) {
        return {"missing-value",
                fmt::format("The {} is missing from {}. Skipping the row would shift those after "
                            "it in time, so fill it in{}.",
                            noun_for(kind), in_quotes(column.name()),
                            kind == NumberKind::Count || kind == NumberKind::Effort
                                ? ", with 0 for none"
                                : "")};
    }
    std::string_view advice = "Write plain numbers, or give every one its unit.";
    if (cell.find(value_separator) != std::string_view::npos) {
        advice = "Two columns have this header, and they differ: rename one.";
    } else if (is_date(cell) && kind != NumberKind::PeriodEnd) {
        advice = "For dates, use data.dates.";
    }
    return {"not-a-number",
            fmt::format("{} in {} is not a number, but should be a {}. {}", in_quotes(cell),
                        in_quotes(column.name()), noun_for(kind), advice)};
}

std::optional<Fault> fault_of_number(const TableColumn& column, double value, NumberKind kind) {
    const double largest = kind == NumberKind::Count ? 1e9 : 1e30;
    if (value < 0 && kind == NumberKind::Interval) {
        return Fault{"negative-interval",
                     fmt::format("The time between failures cannot be negative, but is {}. If this "
                                 "marks failure-free time at the end, remove it and set data.end.",
                                 value)};
    }
    if (value < 0) {
        return Fault{"negative-value",
                     fmt::format("A {} cannot be negative, but is {}.", noun_for(kind), value)};
    }
    if (value > largest || (value > 0 && value < 1 / largest)) {
        return Fault{"value-out-of-range",
                     fmt::format("{} is not a believable {}.", value, noun_for(kind))};
    }
    if (kind == NumberKind::Count && value != std::floor(value)) {
        return Fault{"fractional-count",
                     fmt::format("A number of failures must be whole, but is {}. {}", value,
                                 role_of(column.key()) == Role::Counts && column.setting.empty()
                                     ? "Averaged or weighted counts do not say how many failures "
                                       "there were: give the plain counts, or round them."
                                     : "If these are times, use data.intervals or data.times.")};
    }
    return std::nullopt;
}

/// Tables mark a time at which observation stopped as "(60)", "60+", "60*" or ">60".
std::string_view without_censoring_mark(std::string_view cell) {
    if ((cell.starts_with('(') && cell.ends_with(')')) ||
        (cell.starts_with('[') && cell.ends_with(']'))) {
        return trim_cell(cell.substr(1, cell.size() - 2));
    }
    cell.remove_prefix(cell.starts_with('>') ? 1 : 0);
    cell.remove_suffix(cell.ends_with('+') || cell.ends_with('*') ? 1 : 0);
    return trim_cell(cell);
}

void skip_unread(Loading& loading, const TableColumn& column,
                 const std::vector<std::size_t>& rows) {
    if (loading.skip(rows, SkipReason::NoNumber) > 0) {
        loading.report(loading.at_cell(
            Severity::Warning, "skipped-rows",
            fmt::format("Skipped {} with no number in {} ({}).", rows_in_words(rows.size()),
                        in_quotes(column.name()), loading.lines_of(rows)),
            column, rows.front()));
    }
}

} // namespace

NumberColumn read_numbers(Loading& loading, const TableColumn& column,
                          std::vector<std::size_t> rows, NumberKind kind) {
    constexpr std::size_t most_errors = 5;
    const char mark = decimal_mark(loading, column, rows, kind);
    const bool durations =
        (kind == NumberKind::Interval || kind == NumberKind::Effort) && holds_durations(column);
    const auto unit = kind == NumberKind::Count ? std::nullopt : unit_in_cells(column);
    const auto number_of = [&](std::string_view cell) {
        if (durations) {
            return parse_duration(cell);
        }
        return parse_in_unit(kind == NumberKind::PeriodEnd ? without_period_word(cell) : cell, unit,
                             mark);
    };
    const auto number_in = [&](std::size_t row) { return number_of(column[row]); };

    NumberColumn numbers;
    if (const bool timed = kind == NumberKind::Interval || kind == NumberKind::Time;
        timed && rows.size() > 1 && !number_in(rows.back())) {
        const auto tail = number_of(without_censoring_mark(column[rows.back()]));
        if (tail && !fault_of_number(column, *tail, kind)) {
            loading.assume(fmt::format("The last value, {}, is time without a failure.",
                                       in_quotes(column[rows.back()])));
            loading.filter_out({rows.back()}, "failure-free time");
            numbers.quiet_tail = tail;
            rows.pop_back();
        }
    }
    // A last cell such as "12 h" or "1O" is a slip in the data rather than a footer.
    const auto is_footer = [&](std::size_t row) {
        const std::string_view cell = column[row];
        return kind != NumberKind::Effort && column.setting.empty() && !number_in(row) &&
               (cell.empty() || !is_digit(cell[0]));
    };
    const auto body_end = std::find_if_not(rows.rbegin(), rows.rend(), is_footer).base();

    std::vector<std::size_t> unread;
    Diagnostics errors;
    std::size_t faults = 0;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const auto value = number_in(*row);
        const bool gap =
            kind == NumberKind::Time && column.setting.empty() && is_missing(column[*row]);
        if (gap || (row >= body_end && body_end != rows.begin())) {
            unread.push_back(*row);
        } else if (value && !fault_of_number(column, *value, kind)) {
            numbers.rows.push_back(*row);
            numbers.values.push_back(*value + 0.0);
        } else if (++faults <= most_errors) {
            const Fault fault = value ? fault_of_number(column, *value, kind).value_or(Fault{})
                                      : fault_of_text(column, column[*row], kind);
            errors.push_back(
                loading.at_cell(Severity::Error, fault.code, fault.message, column, *row));
        }
    }
    if (faults > 0) {
        if (faults > most_errors) {
            errors.back().message += fmt::format(" There are problems in {} further on.",
                                                 rows_in_words(faults - most_errors));
        }
        loading.refuse_all(std::move(errors));
    }
    skip_unread(loading, column, unread);
    return numbers;
}

} // namespace rpat::data
