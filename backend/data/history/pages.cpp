#include "data/history/pages.h"

#include "data/columns.h"
#include "data/history/date_column.h"
#include "data/refusal.h"
#include "data/text/unicode.h"
#include "data/used_columns.h"

#include <fmt/core.h>

#include <map>
#include <set>

namespace rpat::data {
namespace {

using PageUse = UsedColumn::Use;
using PageRows = std::vector<std::size_t>;

/// How bad it is that a file lacks a column. Jira leaves out a list in which a page has no value,
/// and in JSON any field that is null throughout looks the same as one that was not asked for.
Severity severity_of_lack(Loading& loading, PageUse use, const TablePart& part) {
    const bool json = part.omits_empty_fields;
    switch (use) {
    case PageUse::Failures:
    case PageUse::PeriodEnds:
    case PageUse::Effort:
    case PageUse::Id:
    case PageUse::Status:
        return Severity::Error;
    case PageUse::Closed:
        return json || !loading.settings().status.empty() ? Severity::Warning : Severity::Error;
    case PageUse::Where:
        return json ? Severity::Warning : Severity::Error;
    case PageUse::Exclude:
        return Severity::Warning;
    default:
        return json ? Severity::Info : Severity::Warning;
    }
}

void check_page_columns(Loading& loading, const std::vector<UsedColumn>& columns) {
    const Table& table = loading.table();
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const TableColumn& column = table.columns[index];
        std::vector<PageUse> uses;
        for (const UsedColumn& used : columns) {
            if (used.column == &column && !column.derived) {
                uses.push_back(used.use);
            }
        }
        std::vector<std::string> lacking;
        Severity worst = Severity::Info;
        for (std::size_t i = 0; i < table.parts.size() && !uses.empty(); ++i) {
            const TablePart& part = table.parts[i];
            if (table.files[i].rows > 0 &&
                std::count(part.columns.begin(), part.columns.end(), index) == 0) {
                lacking.push_back(table.files[i].name);
                for (const PageUse use : uses) {
                    worst = std::min(worst, severity_of_lack(loading, use, part));
                }
            }
        }
        if (worst == Severity::Error) {
            refuse("data.file", "files-differ",
                   fmt::format("There is no column {} in {}, though the analysis needs it and "
                               "other files have it. Export every page with the same columns. If "
                               "no row has a value there, add the header alone.",
                               in_quotes(column.name()), some_in_quotes(lacking)));
        }
        if (!lacking.empty()) {
            loading.report(
                {.severity = worst,
                 .code = "column-missing-from-file",
                 .message = fmt::format("There is no {} in {}, whose rows count as blank there. If "
                                        "they are not, export every page with the same columns.",
                                        in_quotes(column.name()), some_in_quotes(lacking)),
                 .key = "data.file"});
        }
    }
}

/// Compares rows by what they mean, since two formats spell one date or one list differently.
class RowComparison {
public:
    RowComparison(Loading& loading, const std::vector<UsedColumn>& columns) {
        const bool dated = loading.settings().shape == DataShape::Dates;
        for (const auto& [column, use] : columns) {
            columns_.push_back(column);
            if (use == PageUse::Closed || use == PageUse::PeriodEnds ||
                (use == PageUse::Failures && dated)) {
                dates_[column] = read_later_dates(loading, *column);
            }
        }
        for (const TableColumn& column : loading.table().columns) {
            if (dated && updated_.empty() && is_update_time(column.key())) {
                updated_ = read_later_dates(loading, column);
            }
        }
    }

    [[nodiscard]] ReportDate date(const TableColumn* column, std::size_t row) const {
        const auto found = dates_.find(column);
        return found != dates_.end() ? found->second[row] : ReportDate{};
    }

    [[nodiscard]] std::string meaning(const TableColumn& column, std::size_t row) const {
        if (const ReportDate when = date(&column, row); when.readable) {
            return fmt::format("{}", when.instant);
        }
        std::set<std::string> values;
        for (const std::string_view value : values_in(column, column[row])) {
            values.insert(is_missing(value) ? "" : fold(value));
        }
        values.erase("");
        std::string joined;
        for (const std::string& value : values) {
            joined += value + value_separator;
        }
        return joined;
    }

    /// The first column in use in which two rows differ, or null.
    [[nodiscard]] const TableColumn* difference(std::size_t a, std::size_t b) const {
        const auto found = std::find_if(columns_.begin(), columns_.end(), [&](const auto* column) {
            return (*column)[a] != (*column)[b] && meaning(*column, a) != meaning(*column, b);
        });
        return found != columns_.end() ? *found : nullptr;
    }

    [[nodiscard]] bool was_updated_after(std::size_t a, std::size_t b) const {
        return !updated_.empty() && updated_[a].readable && updated_[b].readable &&
               updated_[a].instant > updated_[b].instant;
    }

private:
    std::vector<const TableColumn*> columns_;
    std::map<const TableColumn*, std::vector<ReportDate>> dates_;
    std::vector<ReportDate> updated_;
};

/// Finds the rows that files have in common, and decides which copy counts.
class Overlap {
public:
    Overlap(Loading& loading, const std::vector<UsedColumn>& columns)
        : loading_(loading), table_(loading.table()), columns_(columns), compare_(loading, columns),
          shape_(loading.settings().shape.value_or(DataShape::Dates)) {}

    void settle() {
        const TableColumn* failures = column_in(PageUse::Failures);
        const TableColumn* ids = column_in(PageUse::Id);
        if (is_counted(shape_)) {
            settle_periods(failures);
        } else if (ids != nullptr) {
            // As within one file, reports that share an id but not its date are two.
            const auto key =
                shape_ == DataShape::Dates ? std::vector{ids, failures} : std::vector{ids};
            for_each_shared(key, [this](const PageRows& rows) { keep_newest(rows); });
            doubt_blank_ids(*ids, failures);
        } else if (shape_ == DataShape::Intervals) {
            find_repeated_runs();
        } else {
            for_each_shared({failures},
                            [&](const PageRows& rows) { settle_without_ids(rows, failures); });
        }
        report();
    }

private:
    [[nodiscard]] const TableColumn* column_in(PageUse use) const {
        const auto found = std::find_if(columns_.begin(), columns_.end(),
                                        [use](const UsedColumn& used) { return used.use == use; });
        return found != columns_.end() ? found->column : nullptr;
    }

    [[nodiscard]] bool in_one_file(std::size_t a, std::size_t b) const {
        return &part_of(table_, a) == &part_of(table_, b);
    }

    /// Visits each group of rows that agree in the columns of `key` and lie in more than one file.
    void for_each_shared(const std::vector<const TableColumn*>& key,
                         const std::function<void(const PageRows&)>& visit) const {
        if (std::count(key.begin(), key.end(), nullptr) > 0) {
            return;
        }
        std::vector<std::pair<std::string, std::size_t>> keyed;
        for (const std::size_t row : loading_.kept_rows()) {
            if (!is_missing((*key.front())[row])) {
                std::string text;
                for (const TableColumn* column : key) {
                    text += compare_.meaning(*column, row) + '\n';
                }
                keyed.emplace_back(std::move(text), row);
            }
        }
        loading_.check_cancelled();
        std::sort(keyed.begin(), keyed.end());
        PageRows rows;
        for (std::size_t i = 0; i < keyed.size(); ++i) {
            rows.push_back(keyed[i].second);
            if (i + 1 == keyed.size() || keyed[i + 1].first != keyed[i].first) {
                if (!in_one_file(rows.front(), rows.back())) {
                    visit(rows);
                }
                rows.clear();
            }
        }
    }

    /// A row without an id may be a copy of any in another file that has its time.
    void doubt_blank_ids(const TableColumn& ids, const TableColumn* failures) {
        const auto is_blank = [&ids](std::size_t row) { return is_missing(ids[row]); };
        const PageRows kept = loading_.kept_rows();
        if (std::none_of(kept.begin(), kept.end(), is_blank)) {
            return;
        }
        for_each_shared({failures}, [&](const PageRows& rows) {
            std::copy_if(rows.begin(), rows.end(), std::back_inserter(doubtful_), is_blank);
        });
    }

    void settle_periods(const TableColumn* counts) {
        std::vector<const TableColumn*> key{column_in(PageUse::PeriodEnds)};
        if (key.front() == nullptr) {
            find_repeated_runs();
            return;
        }
        for (const UsedColumn& used : columns_) {
            if (used.column != counts) {
                key.push_back(used.column);
            }
        }
        for_each_shared(key, [this](const PageRows& rows) { keep_newest(rows); });
    }

    /// Copies within the file that counts are left to the checks that one file gets.
    void keep_newest(const PageRows& rows) {
        std::size_t newest = rows.front();
        for (const std::size_t row : rows) {
            newest = compare_.was_updated_after(row, newest) ? row : newest;
        }
        for (const std::size_t row : rows) {
            if (in_one_file(row, newest)) {
                continue;
            }
            const TableColumn* differing = compare_.difference(row, newest);
            if (differing != nullptr && !compare_.was_updated_after(newest, row)) {
                refuse_conflict(*differing, newest, row);
            }
            (differing != nullptr ? outdated_ : repeated_).push_back(row);
        }
    }

    [[noreturn]] void refuse_conflict(const TableColumn& column, std::size_t one,
                                      std::size_t other) const {
        const TableColumn* ids = column_in(PageUse::Id);
        const TableColumn& label = ids != nullptr ? *ids : *column_in(PageUse::PeriodEnds);
        throw Refusal(loading_.at_cell(
            Severity::Error, "conflicting-rows",
            fmt::format("Two files disagree about {} {}: {} is {}, but {}. {}",
                        in_quotes(label.name()), in_quotes(label[one]), in_quotes(column.name()),
                        loading_.cell_in_words(column, one), loading_.cell_in_words(column, other),
                        shape_ == DataShape::Dates
                            ? "Export all the pages at one time, or with the time of each report's "
                              "last update, so that the later copy can count."
                            : "Remove the wrong row, or number the rows on through the files."),
            column, other));
    }

    /// Cells that are not in use are stored for the first rows of each file only.
    [[nodiscard]] bool are_alike(std::size_t a, std::size_t b) const {
        return compare_.difference(a, b) == nullptr &&
               std::all_of(table_.columns.begin(), table_.columns.end(), [&](const auto& column) {
                   return column[a].empty() || column[b].empty() || column[a] == column[b] ||
                          compare_.meaning(column, a) == compare_.meaning(column, b);
               });
    }

    /// Without ids, only a time of day and equal cells show that two rows are one report.
    void settle_without_ids(const PageRows& rows, const TableColumn* failures) {
        constexpr std::size_t most_compared = 100;
        const bool exact =
            compare_.date(failures, rows.front()).has_clock && rows.size() <= most_compared;
        PageRows counted;
        for (const std::size_t row : rows) {
            const auto is_original = [&](std::size_t earlier) {
                return !in_one_file(earlier, row) && are_alike(earlier, row);
            };
            if (exact && std::any_of(counted.begin(), counted.end(), is_original)) {
                repeated_.push_back(row);
                continue;
            }
            if (!in_one_file(row, rows.front())) {
                doubtful_.push_back(row);
            }
            counted.push_back(row);
        }
    }

    /// Intervals and counts recur by chance, but seldom the first few of a file in a row.
    void find_repeated_runs() {
        constexpr std::size_t run = 4;
        std::set<std::string> seen;
        for (std::size_t row = 0; row + run <= table_.rows.size(); ++row) {
            if (!in_one_file(row, row + run - 1)) {
                continue;
            }
            std::string text;
            for (std::size_t i = row; i < row + run; ++i) {
                for (const UsedColumn& used : columns_) {
                    text.append((*used.column)[i]).push_back('\n');
                }
            }
            if (!seen.insert(std::move(text)).second && part_of(table_, row).first_row == row) {
                doubtful_.push_back(row);
            }
        }
    }

    void report() {
        for (PageRows* rows : {&repeated_, &outdated_, &doubtful_}) {
            std::sort(rows->begin(), rows->end());
        }
        if (loading_.leave_out_copies(repeated_, "also in another file") > 0) {
            loading_.assume(fmt::format("A row that is in several files counts once ({}).",
                                        rows_in_words(repeated_.size())));
        }
        if (loading_.leave_out_copies(outdated_, "updated in another file") > 0) {
            loading_.assume(fmt::format("Where two files differ about a report, the copy that was "
                                        "updated later counts ({}).",
                                        rows_in_words(outdated_.size())));
        }
        if (!doubtful_.empty()) {
            loading_.report(loading_.at_cell(
                Severity::Warning, "possible-overlap",
                fmt::format("The files may overlap at {}, which another file seems to repeat. Both "
                            "count: remove any copies, or give each row an id or a period.",
                            loading_.lines_of(doubtful_)),
                *column_in(PageUse::Failures), doubtful_.front()));
        }
    }

    Loading& loading_;
    const Table& table_;
    const std::vector<UsedColumn>& columns_;
    RowComparison compare_;
    DataShape shape_;
    PageRows repeated_;
    PageRows outdated_;
    PageRows doubtful_;
};

} // namespace

void reconcile_pages(Loading& loading) {
    if (loading.table().parts.size() < 2) {
        return;
    }
    const std::vector<UsedColumn> columns = used_columns(loading);
    check_page_columns(loading, columns);
    Overlap(loading, columns).settle();
}

bool is_update_time(std::string_view key) {
    return is_one_of(key, "updated|updatedat|updatedon|lastupdate|lastupdated|changed|changeddate|"
                          "lastchangetime|deltats|modified|lastmodified");
}

} // namespace rpat::data
