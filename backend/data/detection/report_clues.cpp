#include "data/columns.h"
#include "data/detection/clues.h"
#include "data/detection/event_log.h"
#include "data/detection/evidence.h"
#include "data/detection/report_kind.h"
#include "data/detection/status_words.h"
#include "data/detection/tracker_columns.h"
#include "data/history/date_column.h"
#include "data/text/number.h"
#include "data/text/release_name.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <unordered_set>

namespace rpat::data {
namespace {

/// A nested field, such as milestone.created_at, is that of something else.
bool is_nested(const Table& table, const TableColumn& column) {
    const std::size_t own = column.name().starts_with("fields.") ? column.name().find('.') + 1 : 0;
    return table.nested_names && column.name().find('.', own) != std::string::npos;
}

/// Whether one of the first few distinct cells passes.
template <typename Test>
bool any_early_value(const TableColumn& column, Test passes) {
    constexpr std::size_t most_tried = 200;
    std::unordered_set<std::string_view> tried;
    for (std::size_t row = 0; row < column.stored_rows() && tried.size() < most_tried; ++row) {
        if (tried.insert(column[row]).second && passes(column[row])) {
            return true;
        }
    }
    return false;
}

bool is_standing(std::string_view cell) {
    return standing_named(cell) != Standing::Unknown;
}

Clues by_name_if(HeaderClue header, bool fits) {
    return {header, fits ? ValueClue::Possible : ValueClue::Unfit};
}

/// A tenth of the rows may be slips.
constexpr std::size_t rows_for_a_slip = 10;

/// Whether no other column's dates are earlier. Among very many, that is not worth finding out.
bool is_earliest(Loading& loading, const TableColumn& column,
                 const std::vector<ReportDate>& dates) {
    constexpr std::size_t most_compared = 8;
    const std::size_t rows = std::min(dates.size(), sample_rows);
    std::size_t compared = 0;
    for (const TableColumn& other : loading.table().columns) {
        if (&other == &column || !holds_dates(other)) {
            continue;
        }
        const std::vector<ReportDate> others = read_later_dates(loading, other);
        std::size_t earlier = 0;
        for (std::size_t row = 0; row < rows; ++row) {
            earlier += others[row].readable && others[row].instant < dates[row].instant ? 1U : 0U;
        }
        if (earlier * rows_for_a_slip > rows || ++compared > most_compared) {
            return false;
        }
    }
    return true;
}

bool rises_with_ids(Loading& loading, const std::vector<ReportDate>& dates) {
    const std::size_t rows = std::min(dates.size(), sample_rows);
    const TableColumn* ids = detected_column(loading, Role::Id);
    std::vector<std::pair<double, double>> by_number;
    for (std::size_t row = 0; row < rows && ids != nullptr && dates[row].readable; ++row) {
        const std::string_view id = (*ids)[row];
        by_number.emplace_back(parse_number(id.substr(id.rfind('-') + 1)).value_or(0),
                               dates[row].instant);
    }
    std::stable_sort(by_number.begin(), by_number.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    std::size_t rises = 0;
    std::size_t falls = 0;
    for (std::size_t i = 1; i < by_number.size(); ++i) {
        const bool numbered = by_number[i].first > by_number[i - 1].first;
        rises += numbered && by_number[i].second > by_number[i - 1].second ? 1U : 0U;
        falls += by_number[i].second < by_number[i - 1].second ? 1U : 0U;
    }
    return by_number.size() == rows && rises >= rows_for_a_slip * (falls + 1);
}

/// The word for "type" in a header that is not English. One such as "Tipo de error" sorts defects
/// among themselves.
bool hints_at_kind(const TableColumn& column) {
    const std::string name = fold(column.name());
    const std::vector<std::string_view> words = split(name, " _-.()");
    const auto is_type = [](std::string_view word) {
        return is_one_of(word, "tip|tipi|tür|türü|art|вид|soort|laji|rodzaj|druh|vrsta|jenis");
    };
    const auto is_defect = [](std::string_view word) {
        return kind_named(word) == ReportKind::Defect;
    };
    const bool english = words.size() > 1 && words.back() == "type";
    return !english && std::none_of(words.begin(), words.end(), is_defect) &&
           !mentions(name, "fehler|不具合|障害|バグ|缺陷") &&
           (std::any_of(words.begin(), words.end(), is_type) ||
            mentions(name, "typ|tipo|tipus|típus|tyyppi|tüüp|тип|τύπο|类型|類型|タイプ|種別|種類|"
                           "유형|loại|نوع|סוג"));
}

/// A column of yes and no, such as "Passed" or "Is bug".
bool hints_at_flag(const TableColumn& column) {
    return is_one_of(column.key(), "pass|passed|failed|success|successful|ok|isbug|isdefect");
}

/// Where the ids are headed "Defect ID", every row is one unless some are plainly requests. A
/// result is then that of a retest, and "Defect" one cause among several.
bool lists_defects(Loading& loading) {
    return mentions(field_key(loading.settings().id), "defect|bug");
}

ValueClue kind_values(Loading& loading, const std::optional<Words>& words, HeaderClue header) {
    const bool named = header == HeaderClue::Names;
    if (!words) {
        return named ? ValueClue::Possible : ValueClue::Unfit;
    }
    const auto share_of = [&words](ReportKind kind) {
        return words->share([kind](std::string_view word) {
            return kind_named(word) == kind && only_names_a_kind(word);
        });
    };
    const double defects = share_of(ReportKind::Defect);
    const double requests = share_of(ReportKind::Request);
    if (defects > 0 && requests > 0 && defects + requests >= 0.5) {
        return ValueClue::Telling;
    }
    if (words->share(is_standing) > 0.5 || (header == HeaderClue::Silent && !words->repeat()) ||
        (!named && requests == 0 && lists_defects(loading))) {
        return ValueClue::Unfit;
    }
    // A known header with no defect under it leaves room for a column that has some.
    const double known = defects + requests + share_of(ReportKind::Passed);
    return known >= 0.2 && (defects > 0 || !named) ? ValueClue::Suggestive : ValueClue::Possible;
}

/// In any language, Jira writes "key, number, type" or else begins with "type, key". A first column
/// that never `varies` is more likely the project.
bool stands_by_keys(const Table& table, const TableColumn& column, bool varies) {
    const auto at = [&](std::ptrdiff_t offset) {
        return column_at(table, column.position + static_cast<std::size_t>(offset));
    };
    const auto holds = [&](std::ptrdiff_t offset, bool (*test)(const TableColumn&)) {
        return at(offset) != nullptr && test(*at(offset));
    };
    const auto holds_parents = [](const TableColumn& other) {
        return !has_cells(other) || holds_numbers(other);
    };
    const bool after =
        (holds(-2, holds_keys) && holds(-1, holds_numbers)) ||
        (holds(-3, holds_keys) && holds(-2, holds_numbers) && holds(-1, holds_parents));
    return after || (column.position == 0 && varies && holds(1, holds_keys) &&
                     (holds(2, holds_numbers) || !role_of(at(1)->key())));
}

bool holds_releases(const TableColumn& column) {
    // With a value for nearly every report, it holds builds or commits.
    constexpr std::size_t few = 100;
    const std::size_t rows = std::min(column.stored_rows(), sample_rows);
    std::unordered_set<std::string_view> cells;
    for (std::size_t row = 0; row < rows; ++row) {
        cells.insert(column[row]);
    }
    return cells.size() <= std::max(few, rows / 2) &&
           any_early_value(column,
                           [](std::string_view cell) { return !releases_named(cell).empty(); });
}

} // namespace

Clues id_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    if (header != HeaderClue::Silent) {
        return by_name_if(header, column.stored_rows() > 0);
    }
    // Beside numbers, a key is more likely that of a test or a build.
    const bool listed = loading.settings().shape.value_or(DataShape::Dates) == DataShape::Dates;
    return listed && holds_keys(column) && !is_nested(loading.table(), column)
               ? Clues{HeaderClue::Vague, ValueClue::Suggestive}
               : Clues{};
}

Clues opened_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    const Table& table = loading.table();
    const bool vague = role_of(column.key()) == Role::Date;
    // Over dates, a header such as "time" or "day" does not mean what it does over numbers.
    const bool unknown = header != HeaderClue::Names && !vague;
    if (unknown && (is_nested(table, column) || names_later_date(column.key()))) {
        return {};
    }
    if (unknown ? !holds_dates(column) : holds_numbers(column) && !could_hold_dates(column)) {
        // A pattern can make dates of any digits.
        const bool described = !unknown && !loading.settings().date_format.empty();
        return described ? Clues{HeaderClue::Vague, ValueClue::Suggestive} : Clues{};
    }
    if (is_mostly_blank(table, column)) {
        return {};
    }
    const bool readable = could_hold_dates(column) || !loading.settings().date_format.empty();
    const ValueClue values = readable ? ValueClue::Suggestive : ValueClue::Possible;
    if (!unknown) {
        return vague && !readable ? Clues{} : Clues{vague ? HeaderClue::Vague : header, values};
    }
    if (names_opening_date(column.key())) {
        return {HeaderClue::Hints, values};
    }
    const std::vector<ReportDate> dates = read_later_dates(loading, column);
    return {HeaderClue::Silent, is_earliest(loading, column, dates) ? values : ValueClue::Possible,
            rises_with_ids(loading, dates)};
}

Clues closed_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    if (header != HeaderClue::Names) {
        return {};
    }
    return by_name_if(header, &column != find_named(loading.table(), loading.settings().values) &&
                                  has_cells(column) && could_hold_close_dates(loading, column));
}

Clues kind_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    const Table& table = loading.table();
    if (header == HeaderClue::Names) {
        return has_cells(column)
                   ? Clues{header, kind_values(loading, words_in(table, column), header)}
                   : Clues{};
    }
    // "Category" may hold kinds, and "Status" the results of tests.
    const auto role = role_of(column.key());
    if ((role && role != Role::Category && role != Role::Status) || is_nested(table, column) ||
        (role == Role::Category && loading.tracker().category_is_component)) {
        return {};
    }
    const std::optional<Words> words = words_in(table, column);
    if (!words || words->share(is_missing) > 0.5) {
        return {};
    }
    header = !role && (hints_at_kind(column) || hints_at_flag(column)) ? HeaderClue::Hints
                                                                       : HeaderClue::Silent;
    return {header, kind_values(loading, words, header),
            !role && !table.nested_names &&
                stands_by_keys(table, column, words->counts.size() > 1)};
}

Clues status_clues(Loading& loading, const TableColumn& column, HeaderClue header) {
    const DataSettings& settings = loading.settings();
    if (header == HeaderClue::Against || !has_cells(column)) {
        return {};
    }
    if (header == HeaderClue::Names) {
        // "Status" and "State" also head test results and addresses, so something must bear them
        // out. In a log of events, a row's status is not the report's last.
        const bool expected = !loading.tracker().name.empty() || !settings.closed.empty() ||
                              !settings.open_statuses.empty() || !settings.closed_statuses.empty();
        return by_name_if(header, (expected || any_early_value(column, is_standing)) &&
                                      !changes_with_events(loading, column));
    }
    const auto is_open = [](std::string_view word) {
        return standing_named(word) == Standing::Open;
    };
    const std::optional<Words> words = words_in(loading.table(), column);
    const bool telling = words && !is_nested(loading.table(), column) &&
                         words->share(is_standing) >= 0.8 && words->share(is_open) > 0 &&
                         words->share(is_open) < words->share(is_standing) &&
                         !changes_with_events(loading, column);
    // A known header goes first, even if its values are the team's own.
    return telling ? Clues{HeaderClue::Vague, ValueClue::Suggestive} : Clues{};
}

Clues resolution_clues(Loading& /*loading*/, const TableColumn& column, HeaderClue header) {
    return header == HeaderClue::Names ? by_name_if(header, any_early_value(column, is_standing))
                                       : Clues{};
}

Clues found_in_clues(Loading& /*loading*/, const TableColumn& column, HeaderClue header) {
    if (header == HeaderClue::Names) {
        return by_name_if(header, holds_releases(column));
    }
    const bool marked =
        role_of(column.key()) == Role::Labels && any_value(column, is_found_in_label);
    return marked ? Clues{HeaderClue::Vague, ValueClue::Suggestive} : Clues{};
}

} // namespace rpat::data
