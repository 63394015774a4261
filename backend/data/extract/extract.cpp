#include "data/extract/extract.h"

#include "core/queue.h"
#include "data/extract/extract_columns.h"
#include "data/extract/extract_rows.h"
#include "data/extract/history_difference.h"
#include "data/extract/safe_csv.h"

#include <fmt/core.h>

namespace rpat::data {
namespace {

/// An extract would look whole where the export is known not to be.
std::string why_no_extract(const ExtractRequest& request, const History& history) {
    if (request.inputs.empty()) {
        return "The data is in the .rpat file itself, so there is nothing to extract.";
    }
    if (history.partial) {
        return "The export holds only a part of the history, and an extract would hide that. "
               "Export every page first.";
    }
    if (history.queue && history.queue->skipped > 0) {
        return fmt::format("{} that had to be skipped may be open reports, and an extract would "
                           "hide that. Mend the rows that the warnings name first.",
                           rows_in_words(history.queue->skipped));
    }
    return {};
}

std::string first_error_of(const LoadedData& loaded) {
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            return diagnostic.message;
        }
    }
    return {};
}

/// Puts numbers in place of the people that filters name.
void rename_in_filters(std::vector<Filter>& filters, const std::string& key,
                       const ExtractColumns& columns, Extract& extract) {
    std::vector<Filter> renamed = filters;
    for (Filter& filter : renamed) {
        filter = columns.as_extracted(filter);
    }
    if (renamed != filters) {
        filters = std::move(renamed);
        extract.changes.push_back({key, filters});
    }
}

/// Loads the extract as the user will.
LoadedData read_back(const ExtractRequest& request, const ExtractColumns& columns,
                     Extract& extract) {
    const std::string path = "extract.csv";
    if (!request.settings) {
        return load_unconfigured(extract.csv, path, request.cancellation);
    }
    DataSettings settings = *request.settings;
    TrackerSettings tracker = request.tracker;
    rename_in_filters(settings.where, "data.where", columns, extract);
    rename_in_filters(settings.exclude, "data.exclude", columns, extract);
    rename_in_filters(tracker.backlog_where, "backlog.where", columns, extract);
    rename_in_filters(tracker.backlog_exclude, "backlog.exclude", columns, extract);
    return load_data(settings, extract.csv, path, request.cancellation, tracker);
}

Extract checked_extract(const ExtractRequest& request, const History& history, Loading& loading,
                        FilteredRows filtered) {
    const std::vector<std::size_t> rows = extract_rows(loading, filtered);
    const ExtractColumns columns(loading, rows);
    Extract extract{.csv = safe_csv(columns.columns(), rows.size(), columns.quantities()),
                    .rows = rows.size()};

    const LoadedData copy = read_back(request, columns, extract);
    if (!copy.failures) {
        return {.refusal = fmt::format("An extract of this data could not be read back, so keep "
                                       "the data as it is. Reading it gave: {}",
                                       first_error_of(copy))};
    }
    const bool named_components = !columns.holds_people(loading.settings().component);
    if (const auto part = history_difference(history, *copy.failures, named_components)) {
        return {.refusal = fmt::format(
                    "An extract would differ from the data in {}, so none was made. {}", *part,
                    request.settings ? "Name the columns in [data], or keep the data as it is."
                                     : "Run `rpat init` on the data, and extract from the .rpat "
                                       "file, which names the columns.")};
    }
    if (request.settings && !request.settings->sheet.empty()) {
        extract.notes.emplace_back("An extract has no sheets, so remove data.sheet.");
    }
    return extract;
}

Extract extract_of_table(const ExtractRequest& request, const History& history, Loading& loading) {
    // A bare file's filters are detected, so no row need be kept to bear them out.
    Extract extract = checked_extract(
        request, history, loading, request.settings ? FilteredRows::Examples : FilteredRows::None);
    if (extract.refusal.empty()) {
        return extract;
    }
    // Some readings, such as where one component's name ends, are judged from the whole column.
    Extract whole = checked_extract(request, history, loading, FilteredRows::All);
    if (!whole.refusal.empty()) {
        return extract;
    }
    whole.notes.emplace_back("The rows that the filters leave out are kept too, because they bear "
                             "on how the others are read.");
    return whole;
}

} // namespace
} // namespace rpat::data

namespace rpat {

Extract make_extract(const ExtractRequest& request) {
    const History& history = request.loaded.failures.value();
    Extract extract{.refusal = data::why_no_extract(request, history)};
    if (!extract.refusal.empty()) {
        return extract;
    }

    // Reports before `start` are still in the backlog, and those after `end` date the export.
    DataSettings unbounded = request.loaded.resolved;
    unbounded.start.reset();
    unbounded.end.reset();
    const LoadedData again =
        data::load_and_inspect(unbounded, request.inputs, request.cancellation, request.tracker,
                               [&](data::Loading& loading) {
                                   extract = data::extract_of_table(request, history, loading);
                               });
    if (!again.failures) {
        extract.refusal = data::first_error_of(again);
    }
    return extract;
}

} // namespace rpat
