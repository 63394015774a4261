#include "data/detection/defects.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/detection/report_kind.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace rpat::data {
namespace {

/// What one column says of each row.
class KindColumn {
public:
    KindColumn(const Loading& loading, Role role)
        : column_(column_for(loading.table(), role, loading.tracker())) {
        if (column_ == nullptr) {
            return;
        }
        levels_ = levels_of(loading.table(), *column_);
        for (const std::string_view cell : levels_.cells) {
            unsigned kinds = 0;
            for (const std::string_view value : values_in(*column_, cell)) {
                kinds |= bit(kind_of(value));
            }
            kinds_.push_back(kinds);
        }
    }

    [[nodiscard]] bool says(std::size_t row, ReportKind kind) const {
        return column_ != nullptr && (kinds_[levels_.codes[row]] & bit(kind)) != 0;
    }

    [[nodiscard]] std::size_t count(const std::vector<std::size_t>& rows, ReportKind kind) const {
        return static_cast<std::size_t>(std::count_if(
            rows.begin(), rows.end(), [&](std::size_t row) { return says(row, kind); }));
    }

    /// A filter for the values of one kind, each in one spelling. It has no values if none is.
    [[nodiscard]] Filter filter(ReportKind kind) const {
        Filter filter{column_ != nullptr ? column_->name() : ""};
        std::map<std::string, std::string_view> spellings;
        for (const auto& [value, its_kind] : values_) {
            if (its_kind == kind && spellings.try_emplace(fold(value), value).second) {
                filter.values.emplace_back(value);
            }
        }
        return filter;
    }

private:
    static unsigned bit(ReportKind kind) {
        return 1U << static_cast<unsigned>(kind);
    }

    ReportKind kind_of(std::string_view value) {
        const auto [entry, added] = values_.try_emplace(value);
        entry->second = added ? kind_named(value) : entry->second;
        return entry->second;
    }

    const TableColumn* column_;
    Levels levels_;
    /// For each level, a bit for each kind among its values.
    std::vector<unsigned> kinds_;
    std::map<std::string_view, ReportKind> values_;
};

std::string describe(const Filter& filter, std::string_view verb) {
    std::vector<std::string> values;
    for (const std::string& value : filter.values) {
        values.push_back(in_quotes(value));
    }
    return fmt::format("{} {} {}", in_quotes(filter.column), verb, list_in_words(values, "or"));
}

void exclude_requests(Loading& loading, const KindColumn& column) {
    const Filter requests = column.filter(ReportKind::Request);
    if (!requests.values.empty()) {
        loading.assume(fmt::format("Reports where {} are no defects, and are left out.",
                                   describe(requests, "is")));
        loading.settings().exclude.push_back(requests);
    }
}

/// Filters cannot join two columns with "or", so some defects may fall outside the one chosen.
void warn_of_lost_defects(Loading& loading, const KindColumn& chosen, const KindColumn& other) {
    std::vector<std::size_t> lost = loading.kept_rows();
    std::erase_if(lost, [&](std::size_t row) {
        return chosen.says(row, ReportKind::Defect) || chosen.says(row, ReportKind::Request) ||
               !other.says(row, ReportKind::Defect);
    });
    if (!lost.empty()) {
        loading.report(warning_at(
            "data.where", "defects-left-out",
            fmt::format("The filter leaves out {} where {} ({}). Mark defects in one way "
                        "throughout, or use `exclude` in place of `where`.",
                        rows_in_words(lost.size()),
                        describe(other.filter(ReportKind::Defect), "is"), loading.lines_of(lost))));
    }
}

void warn_of_unknown_types(Loading& loading, const KindColumn& types) {
    const Filter unknown = types.filter(ReportKind::Unknown);
    if (!unknown.values.empty()) {
        loading.report(warning_at(
            "data.where", "unknown-report-type",
            fmt::format("The filter leaves out {} of a type that is not known: {}. Add to "
                        "data.where those types that are defects.",
                        rows_in_words(types.count(loading.kept_rows(), ReportKind::Unknown)),
                        some_in_quotes(unknown.values))));
    }
}

/// Labels are optional, so the reports without one may well be defects too.
void warn_of_unlabelled(Loading& loading, const KindColumn& labels, std::size_t defects) {
    std::vector<std::size_t> rows = loading.kept_rows();
    std::erase_if(rows, [&](std::size_t row) {
        return labels.says(row, ReportKind::Defect) || labels.says(row, ReportKind::Request) ||
               labels.says(row, ReportKind::Rejected);
    });
    if (rows.size() > defects) {
        loading.report(warning_at(
            "data.where", "unlabelled-reports",
            fmt::format("The filter leaves out {} that no label marks as a defect or as anything "
                        "else, which is more than it keeps. If labelling has lapsed, so that these "
                        "include defects, the trend looks better than it is.",
                        rows_in_words(rows.size()))));
    }
}

Fix exclusion(const DataSettings& settings, const Filter& added, std::string title) {
    std::vector<Filter> filters = settings.exclude;
    const auto same = std::find_if(filters.begin(), filters.end(), [&](const Filter& filter) {
        return field_key(filter.column) == field_key(added.column);
    });
    if (same == filters.end()) {
        filters.push_back(added);
    } else {
        for (const std::string& value : added.values) {
            const auto alike = [&](const std::string& known) { return fold(known) == fold(value); };
            if (std::none_of(same->values.begin(), same->values.end(), alike)) {
                same->values.push_back(value);
            }
        }
    }
    return set_key(std::move(title), "data.exclude", std::move(filters), "To leave them out,");
}

void warn_of_kind(Loading& loading, const KindColumn& column, ReportKind kind, std::size_t rows) {
    if (rows == 0) {
        return;
    }
    const bool requests = kind == ReportKind::Request;
    const Filter filter = column.filter(kind);
    const Fix fix = exclusion(loading.settings(), filter,
                              requests ? "Keep only defects" : "Leave out duplicates and rejects");
    Diagnostic warning = warning_at(
        "data.file", requests ? "requests-included" : "duplicates-included",
        fmt::format("The failures include {} where {}. {}",
                    count_of(static_cast<double>(rows), "report"), describe(filter, "is"),
                    requests ? "Requests and tasks are not failures."
                             : "These are not new faults."));
    warning.fixes.push_back(fix);
    loading.report(std::move(warning));
}

} // namespace

void keep_only_defects(Loading& loading) {
    const std::vector<std::size_t> rows = loading.kept_rows();
    const KindColumn types(loading, Role::Type);
    const KindColumn labels(loading, Role::Labels);
    const std::size_t typed = types.count(rows, ReportKind::Defect);
    const std::size_t labelled = labels.count(rows, ReportKind::Defect);
    // Labels are free text in most trackers, and say what a report is only in these two.
    const bool labels_lead = is_one_of(loading.tracker(), "GitHub|GitLab");
    const bool by_label = labelled > typed && (labels_lead || loading.tracker().empty()) &&
                          (labels_lead || typed == 0);

    if (by_label || typed > 0) {
        const KindColumn& chosen = by_label ? labels : types;
        const Filter defects = chosen.filter(ReportKind::Defect);
        loading.assume(fmt::format("Only reports where {} are counted.",
                                   describe(defects, by_label ? "has" : "is")));
        loading.settings().where.push_back(defects);
        warn_of_lost_defects(loading, chosen, by_label ? types : labels);
        if (by_label) {
            warn_of_unlabelled(loading, labels, labelled);
        } else {
            warn_of_unknown_types(loading, types);
        }
    } else {
        exclude_requests(loading, types);
        if (labels_lead) {
            exclude_requests(loading, labels);
        }
    }
    exclude_requests(loading, KindColumn(loading, Role::Severity));
    if (loading.settings().where.empty() && loading.settings().exclude.empty()) {
        loading.assume("Nothing marks any report as other than a defect, so all are counted.");
    }
}

void warn_of_other_reports(Loading& loading) {
    const std::vector<std::size_t> rows = loading.kept_rows();
    const KindColumn types(loading, Role::Type);
    const KindColumn labels(loading, Role::Labels);
    const KindColumn severities(loading, Role::Severity);
    warn_of_kind(loading, types, ReportKind::Request, types.count(rows, ReportKind::Request));
    warn_of_kind(loading, severities, ReportKind::Request,
                 severities.count(rows, ReportKind::Request));

    // A defect may carry a label such as "documentation" too.
    std::vector<std::size_t> unmarked = rows;
    std::erase_if(unmarked, [&](std::size_t row) {
        return types.says(row, ReportKind::Defect) || types.says(row, ReportKind::Request) ||
               labels.says(row, ReportKind::Defect);
    });
    warn_of_kind(loading, labels, ReportKind::Request, labels.count(unmarked, ReportKind::Request));

    warn_of_kind(loading, labels, ReportKind::Rejected, labels.count(rows, ReportKind::Rejected));
    for (const Role role : {Role::Resolution, Role::Status, Role::Type}) {
        const KindColumn column(loading, role);
        warn_of_kind(loading, column, ReportKind::Rejected,
                     column.count(rows, ReportKind::Rejected));
    }
}

} // namespace rpat::data
