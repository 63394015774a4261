#include "data/load.h"

#include "core/shape_keys.h"
#include "core/text.h"
#include "data/columns.h"
#include "data/detection/completeness.h"
#include "data/detection/defects.h"
#include "data/detection/event_log.h"
#include "data/detection/shape.h"
#include "data/detection/tracker_columns.h"
#include "data/history/attributes.h"
#include "data/history/filters.h"
#include "data/history/histories.h"
#include "data/refusal.h"
#include "data/source_table.h"

#include <fmt/core.h>

namespace rpat::data {
namespace {

/// The setting to point at for a problem with the data as a whole.
std::string whole_data_key(const DataSettings& settings) {
    const bool inline_values =
        settings.shape && !std::holds_alternative<std::string>(settings.values);
    return inline_values ? shape_key(*settings.shape) : "data.file";
}

/// A few damaged rows can be spared from dated reports. Elsewhere they shift the rows after them.
void report_skipped_lines(Loading& loading, bool dated) {
    for (const auto& [reason, tally] : loading.table().skipped) {
        const bool damaged = is_damage(reason);
        const bool fatal = damaged && (!dated || tally.rows * 10 > loading.account().read);
        const bool suspect = damaged || reason == SkipReason::TextBetweenRows;
        Diagnostic diagnostic{
            suspect ? Severity::Warning : Severity::Info, damaged ? "ragged-rows" : "skipped-rows",
            fmt::format("{} {} ({}): {}.", fatal ? "Cannot read" : "Skipped",
                        rows_in_words(tally.rows), loading.lines_in_words(tally), tally.reason)};
        diagnostic.range = line_range(tally.lines.front());
        if (damaged) {
            diagnostic.message += " Give every row one cell for each header, and put quotes around "
                                  "a cell that holds the separator.";
        }
        diagnostic.severity = fatal ? Severity::Error : diagnostic.severity;
        loading.report(std::move(diagnostic));
    }
}

void offer_to_pin(Loading& loading, DataShape shape) {
    const DataSettings& settings = loading.settings();
    const auto& name = std::get<std::string>(settings.values);
    Diagnostic note = info_at("data.file", "detected-shape",
                              fmt::format("Detected {} = {}. Set it to be sure that a later export "
                                          "is read the same way.",
                                          shape_name(shape), in_quotes(name)));
    Fix fix = set_key("Pin the detected columns", shape_key(shape), name);
    if (const auto* ends =
            settings.period_ends ? std::get_if<std::string>(&*settings.period_ends) : nullptr) {
        fix.assignments.push_back({"data.period_ends", *ends});
    }
    for (const auto& [key, column] :
         {std::pair{"data.id", &settings.id}, std::pair{"data.component", &settings.component}}) {
        if (!column->empty()) {
            fix.assignments.push_back({key, *column});
        }
    }
    note.fixes.push_back(std::move(fix));
    loading.report(std::move(note));
}

/// " Of 14 rows, `where Type` leaves out 12."
std::string losses_in_words(const RowAccount& account) {
    std::vector<std::string> losses;
    for (const RowTally& tally : account.filtered) {
        losses.push_back(fmt::format("`{}` leaves out {}", tally.reason,
                                     format_number(static_cast<double>(tally.rows))));
    }
    for (const RowTally& tally : account.skipped) {
        losses.push_back(fmt::format("{} skipped ({})",
                                     format_number(static_cast<double>(tally.rows)), tally.reason));
    }
    return losses.empty()
               ? ""
               : fmt::format(" Of {}, {}.", rows_in_words(account.read), list_in_words(losses));
}

/// No failures is evidence only where the user says how long the test ran, and no filter is why.
void check_clean_run(Loading& loading, const History& data) {
    const std::string key = whole_data_key(loading.settings());
    const RowAccount& account = loading.account();
    const bool cut_off = loading.has_rows_outside_window();
    const bool stated = loading.settings().end && (data.times || data.counts) &&
                        !is_counted(loading.settings().shape.value());
    if (!stated || (account.read > 0 && !cut_off)) {
        const char* advice =
            cut_off ? " If none came, set `start` and `end` to when the test ran." : "";
        refuse(key, "no-failures",
               "No failures are left to analyse." + losses_in_words(account) + advice);
    }
    if (cut_off) {
        loading.report(warning_at("data.end", "no-failures-in-window",
                                  "No failure falls between `start` and `end`, so that time counts "
                                  "as a clean run. Check that the data reaches to `end`."));
    }
}

void refuse_too_little(Loading& loading, const History& data) {
    const std::string key = whole_data_key(loading.settings());
    if (loading.account().used == 0) {
        check_clean_run(loading, data);
        return;
    }
    if (failure_count(data) == 1 && data.times &&
        (!loading.is_configured() || observed_time(data) <= 0)) {
        refuse(key, "too-few-failures",
               "There is only one failure, which says nothing about a trend. With a [target], and "
               "`end` set to when testing stopped, it can still give a verdict." +
                   losses_in_words(loading.account()));
    }
    if (data.end <= 0) {
        refuse(key, "no-elapsed-time",
               "No time passes in this history: every failure is at time 0. Give the times in a "
               "finer unit, or set data.end to when observation stopped.");
    }
}

/// An empty file is more likely a failed export than a clean run. An empty array is meant.
void refuse_no_rows(Loading& loading) {
    const DataSettings& settings = loading.settings();
    const auto& columns = loading.table().columns;
    report_skipped_lines(loading, false);
    if (columns.empty() || columns.front().setting.empty()) {
        refuse("data.file", "no-data",
               "The data file has no rows of data. Check the query that it was exported from. For "
               "a test without failures, write intervals = [] in place of `file`, and set `end`.");
    }
    const bool dated = settings.shape == DataShape::Dates;
    if (is_counted(settings.shape.value()) || !settings.end || (dated && !settings.start)) {
        refuse(whole_data_key(settings), "no-data",
               is_counted(*settings.shape)
                   ? "The array is empty. Give each period's count, with 0 for no failures."
                   : fmt::format("The array is empty. If no failure came, set {} to say how long "
                                 "the test ran{}.",
                                 dated ? "`start` and `end`" : "`end`",
                                 dated ? "" : ", or to 0 for a test plan"));
    }
}

History read_history(Loading& loading, DataShape shape, const TableColumn& column,
                     bool periods_detected) {
    const DataSettings& settings = loading.settings();
    if (is_counted(shape)) {
        const TableColumn* periods =
            settings.period_ends
                ? &column_of_setting(loading.table(), *settings.period_ends, "data.period_ends")
                : nullptr;
        return history_of_counts(loading, column, periods, periods_detected);
    }
    if (settings.period_ends || !settings.effort.empty()) {
        const std::string name = settings.period_ends ? "period_ends" : "effort";
        refuse("data." + name, "unused-setting",
               fmt::format("`{}` goes with `counts` or `cumulative`, not with `{}`.", name,
                           shape_name(shape)));
    }
    if (shape == DataShape::Dates) {
        return history_of_dates(loading, column);
    }
    return shape == DataShape::Times ? history_of_times(loading, column)
                                     : history_of_intervals(loading, column);
}

void refuse_tracker_columns(const DataSettings& settings) {
    for (const TrackerColumn& column : tracker_columns) {
        if (!(settings.*column.setting).empty()) {
            refuse(fmt::format("data.{}", column.key), "unused-setting",
                   fmt::format("`{}` goes with `dates`, where each row is a dated report.",
                               column.key));
        }
    }
}

/// Only a file that no .rpat describes is filtered unasked.
void choose_rows(Loading& loading, DataShape shape) {
    const bool reports = shape == DataShape::Dates;
    drop_pull_requests(loading);
    if (reports && !loading.is_configured()) {
        keep_only_openings(loading);
        keep_only_defects(loading);
    }
    apply_filters(loading);
    if (reports) {
        ask_about_kinds(loading);
        ask_about_events(loading);
    }
}

History read_failures(Loading& loading) {
    DataSettings& settings = loading.settings();
    const Table& table = loading.table();
    if (table.rows.empty()) {
        refuse_no_rows(loading);
    }
    const bool detected = !settings.shape;
    const bool periods_detected = detected && !settings.period_ends;
    if (detected) {
        detect_shape(loading);
    }
    const DataShape shape = settings.shape.value_or(DataShape::Dates);
    const TableColumn& column = column_of_setting(table, settings.values, shape_key(shape));
    if (table.fixed_layout && is_counted(shape) && !settings.period_ends) {
        settings.period_ends = table.columns.back().name();
    }
    if (shape != DataShape::Dates) {
        refuse_tracker_columns(settings);
    }
    if (!is_counted(shape)) {
        detect_attribute_columns(loading);
    }
    if (detected && loading.is_configured()) {
        offer_to_pin(loading, shape);
    }
    report_skipped_lines(loading, shape == DataShape::Dates);
    const bool partial = check_for_missing_pages(loading);
    choose_rows(loading, shape);

    History data = read_history(loading, shape, column, periods_detected);
    data.partial = partial;
    data.untimed = loading.untimed_rows().size();
    refuse_too_little(loading, data);
    warn_of_other_reports(loading);
    return data;
}

/// Turns the number of a line in the whole table into a file and a line of its own.
void place_in_files(LoadedData& loaded, const std::vector<DataInput>& inputs) {
    for (Diagnostic& diagnostic : loaded.diagnostics) {
        if (!diagnostic.range || !diagnostic.file.empty() || inputs.empty()) {
            continue;
        }
        const DataFile* file = line_in_file(loaded.files, diagnostic.range->start.line + 1).file;
        const DataFile place = file != nullptr ? *file : DataFile{};
        diagnostic.file = inputs[place.input].path;
        diagnostic.range->start.line -= place.lines_before;
        diagnostic.range->end.line -= place.lines_before;
    }
}

LoadedData load(DataSettings settings, const TrackerSettings& tracker,
                std::vector<DataInput> inputs, const Cancellation& cancellation, bool configured,
                const std::function<void(Loading&)>& inspect = {}) {
    LoadedData loaded{.resolved = std::move(settings)};
    try {
        const Table table = source_table(inputs, tracker, loaded, cancellation);
        Loading loading(table, tracker, loaded, cancellation, configured);
        loaded.columns = summarise_columns(table);
        loaded.source = loading.tracker().name.empty()
                            ? table.format
                            : fmt::format("{} export, {}", loading.tracker().name, table.format);
        loaded.failures = read_failures(loading);
        loaded.why_no_queue = loaded.failures->queue ? "" : why_no_queue(loading);
        loaded.why_no_releases =
            loaded.failures->attributes.releases ? "" : why_no_releases(loading);
        if (inspect) {
            inspect(loading);
        }
    } catch (const Refusal& refusal) {
        loaded.diagnostics.push_back(refusal.diagnostic());
    }
    place_in_files(loaded, inputs);
    return loaded;
}

std::vector<DataInput> one_input(DataBytes bytes, const std::string& path) {
    std::vector<DataInput> inputs;
    if (!path.empty() || !bytes.text.empty()) {
        inputs.push_back({path, path, std::move(bytes)});
    }
    return inputs;
}

} // namespace

LoadedData load_and_inspect(const DataSettings& settings, std::vector<DataInput> inputs,
                            const Cancellation& cancellation, const TrackerSettings& tracker,
                            const std::function<void(Loading&)>& inspect) {
    return load(settings, tracker, std::move(inputs), cancellation, true, inspect);
}

} // namespace rpat::data

namespace rpat {

LoadedData load_data(const DataSettings& settings, std::vector<DataInput> inputs,
                     const Cancellation& cancellation, const TrackerSettings& tracker) {
    return data::load(settings, tracker, std::move(inputs), cancellation, true);
}

LoadedData load_data(const DataSettings& settings, DataBytes bytes, const std::string& path,
                     const Cancellation& cancellation, const TrackerSettings& tracker) {
    return load_data(settings, data::one_input(std::move(bytes), path), cancellation, tracker);
}

LoadedData load_unconfigured(DataBytes bytes, const std::string& path,
                             const Cancellation& cancellation) {
    return data::load({.files = {path}}, {}, data::one_input(std::move(bytes), path), cancellation,
                      false);
}

} // namespace rpat
