#include "data/detection/defects.h"

#include "core/text.h"
#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/detection/report_kind.h"
#include "data/history/filters.h"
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
    KindColumn(Loading& loading, Role role) : KindColumn(loading, detected_column(loading, role)) {}

    KindColumn(const Loading& loading, const TableColumn* column) : column_(column) {
        if (column_ == nullptr) {
            return;
        }
        levels_ = levels_of(loading.table(), *column_);
        for (const std::string_view cell : levels_.cells) {
            unsigned kinds = 0;
            for (const std::string_view value : values_in(*column_, cell)) {
                kinds |= is_missing(value) ? 0 : bit(kind_of(value));
            }
            kinds_.push_back(kinds);
        }
    }

    [[nodiscard]] bool is_blank(std::size_t row) const {
        return column_ != nullptr && kinds_[levels_.codes[row]] == 0;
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

void exclude_others(Loading& loading, const KindColumn& column) {
    Filter others = column.filter(ReportKind::Request);
    const std::vector<std::string> passes = column.filter(ReportKind::Passed).values;
    others.values.insert(others.values.end(), passes.begin(), passes.end());
    if (!others.values.empty()) {
        loading.assume(fmt::format("Reports where {} are no defects, and are left out.",
                                   describe(others, "is")));
        loading.settings().exclude.push_back(others);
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
        loading.report(warning_at("data.where", "defects-left-out",
                                  fmt::format("Left out {} where {} ({}). Mark defects in one way "
                                              "throughout, or use `exclude` in place of `where`.",
                                              rows_in_words(lost.size()),
                                              describe(other.filter(ReportKind::Defect), "is"),
                                              loading.lines_of(lost))));
    }
}

void warn_of_unknown_types(Loading& loading, const KindColumn& types) {
    const Filter unknown = types.filter(ReportKind::Unknown);
    if (!unknown.values.empty()) {
        loading.report(warning_at(
            "data.where", "unknown-report-type",
            fmt::format(
                "Left out {} of an unknown type: {}. Add any that are defects to data.where.",
                rows_in_words(types.count(loading.kept_rows(), ReportKind::Unknown)),
                some_in_quotes(unknown.values))));
    }
    std::vector<std::size_t> untyped = loading.kept_rows();
    std::erase_if(untyped, [&types](std::size_t row) { return !types.is_blank(row); });
    if (!untyped.empty()) {
        loading.report(warning_at(
            "data.where", "unknown-report-type",
            fmt::format("Left out {} with no type ({}). To count them, add \"\" to data.where.",
                        rows_in_words(untyped.size()), loading.lines_of(untyped))));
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
        loading.report(
            warning_at("data.where", "unlabelled-reports",
                       fmt::format("Left out {} with no label for their kind, more than were kept. "
                                   "If labelling has lapsed, the trend looks better than it is.",
                                   rows_in_words(rows.size()))));
    }
}

void refuse_if_none_is_a_defect(Loading& loading, const KindColumn& types) {
    const std::vector<std::size_t> rows = loading.kept_rows();
    if (!rows.empty() && types.count(rows, ReportKind::Request) == rows.size()) {
        refuse("data.file", "no-failures",
               fmt::format("None of the {} is a defect: {}. Export the project's bugs.",
                           count_of(static_cast<double>(rows.size()), "report"),
                           describe(types.filter(ReportKind::Request), "is always")));
    }
}

/// Whether the user has chosen among a column's values. What detection left out is no answer.
bool is_answered(Loading& loading, const TableColumn& column) {
    const auto uses_it = [&](const std::vector<Filter>& filters) {
        return std::any_of(filters.begin(), filters.end(), [&](const Filter& filter) {
            return find_column(loading.table(), filter.column) == &column;
        });
    };
    return uses_it(loading.settings().where) ||
           (loading.is_configured() && uses_it(loading.settings().exclude));
}

/// The words for a defect are offered first, then the values that are not known.
Diagnostic question_of_kinds(Loading& loading, const TableColumn& column, const KindColumn& types) {
    constexpr std::size_t most_offered = 6;
    const Filter defects = types.filter(ReportKind::Defect);
    std::vector<std::string> values = defects.values;
    const std::vector<std::string> unknown = types.filter(ReportKind::Unknown).values;
    values.insert(values.end(), unknown.begin(), unknown.end());

    std::vector<Fix> fixes;
    const auto offer = [&](std::string title, std::vector<std::string> counted) {
        fixes.push_back(
            set_key(std::move(title), "data.where",
                    with_filter(loading.settings().where, {column.name(), std::move(counted)})));
    };
    for (std::size_t i = 0; i < std::min(values.size(), most_offered); ++i) {
        offer("Count only " + in_quotes(values[i]), {values[i]});
    }
    if (values.size() > 1) {
        offer("Count " + some_in_quotes(values, 3), values);
    }
    if (!fixes.empty()) {
        fixes.front().lead_in = fmt::format("If it is {},", in_quotes(values.front()));
    }
    for (const ReportKind kind : {ReportKind::Request, ReportKind::Passed, ReportKind::Rejected}) {
        const std::vector<std::string> others = types.filter(kind).values;
        values.insert(values.end(), others.begin(), others.end());
    }
    Diagnostic question =
        error_at("data.file", "ambiguous-report-type",
                 fmt::format("Which reports are defects? {} holds {}. Until data.where in a .rpat "
                             "file says, tasks may count as failures.",
                             in_quotes(column.name()), some_in_quotes(values, 12)));
    question.fixes = std::move(fixes);
    return question;
}

/// A tracker holds more than defects, though the export's query may have left the rest out.
void warn_of_unmarked(Loading& loading, const KindColumn& labels) {
    const Tracker& tracker = loading.tracker();
    const DataSettings& settings = loading.settings();
    const TableColumn* ids = optional_column(loading.table(), settings.id, "data.id");
    const bool tracked =
        !tracker.name.empty() || (ids != nullptr && holds_keys(*ids) && !role_of(ids->key()));
    if (!tracked || !settings.where.empty() ||
        (loading.is_configured() && !settings.exclude.empty())) {
        return;
    }
    const Filter present = labels.filter(ReportKind::Unknown);
    const std::string advice =
        tracker.kinds_in == Role::Labels && !present.values.empty()
            ? fmt::format("{} holds {}. Name those that mark a defect in data.where",
                          in_quotes(present.column), some_in_quotes(present.values, 12))
            : how_to_export(tracker, {tracker.kinds_in});
    loading.report(
        {.severity = loading.is_configured() ? Severity::Info : Severity::Warning,
         .code = "report-types-missing",
         .message = fmt::format("Nothing marks the defects, so any tasks count too. {}.", advice),
         .key = "data.file"});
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
    const bool requests = kind != ReportKind::Rejected;
    const Filter filter = column.filter(kind);
    const Fix fix = exclusion(loading.settings(), filter,
                              requests ? "Keep only defects" : "Leave out duplicates and rejects");
    Diagnostic warning = warning_at(
        "data.file", requests ? "requests-included" : "duplicates-included",
        fmt::format("Counted {} whose {} marks {}.", count_of(static_cast<double>(rows), "report"),
                    in_quotes(filter.column),
                    requests ? "something other than a defect" : "a duplicate or a reject"));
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
    // In most trackers labels are free text, and do not say what a report is.
    const bool labels_lead = loading.tracker().kinds_in == Role::Labels;
    const bool by_label = labelled > typed && (labels_lead || loading.tracker().name.empty()) &&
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
        refuse_if_none_is_a_defect(loading, types);
        exclude_others(loading, types);
        if (labels_lead) {
            exclude_others(loading, labels);
        }
    }
    exclude_others(loading, KindColumn(loading, Role::Severity));
    if (loading.settings().where.empty() && loading.settings().exclude.empty()) {
        loading.assume("Nothing marks any report as other than a defect, so all are counted.");
    }
}

void ask_about_kinds(Loading& loading) {
    const std::vector<std::size_t> rows = loading.kept_rows();
    const Tracker& tracker = loading.tracker();
    const KindColumn labels(loading, Role::Labels);
    if (rows.empty() || labels.count(rows, ReportKind::Defect) == rows.size()) {
        return;
    }
    const std::vector<Candidate> candidates = candidates_for(loading, Role::Type);
    const bool typed = !candidates.empty() && candidates.front().is_worth_asking();
    const KindColumn types(loading, typed ? candidates.front().column : nullptr);
    // Where labels lead, a type such as "Issue" says nothing.
    if (typed && (tracker.kinds_in != Role::Labels || types.count(rows, ReportKind::Defect) > 0)) {
        const Candidate& best = candidates.front();
        const bool unsure =
            types.count(rows, ReportKind::Unknown) > 0 ||
            (!best.is_enough() && types.count(rows, ReportKind::Defect) < rows.size());
        if (unsure && !is_answered(loading, *best.column)) {
            // In the file that `rpat init` writes, detection's own filter would pass for the
            // answer.
            std::erase_if(loading.settings().exclude, [&best](const Filter& filter) {
                return filter.column == best.column->name();
            });
            loading.ask(question_of_kinds(loading, *best.column, types));
        }
    } else if (tracker.kinds_in != Role::Severity || loading.settings().severity.empty()) {
        warn_of_unmarked(loading, labels);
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

    warn_of_kind(loading, types, ReportKind::Passed, types.count(rows, ReportKind::Passed));
    warn_of_kind(loading, labels, ReportKind::Rejected, labels.count(rows, ReportKind::Rejected));
    const Role resolution = loading.settings().resolution.empty() ? Role::Reason : Role::Resolution;
    for (const Role role : {resolution, Role::Status, Role::Type}) {
        const KindColumn column(loading, role);
        warn_of_kind(loading, column, ReportKind::Rejected,
                     column.count(rows, ReportKind::Rejected));
    }
}

} // namespace rpat::data
