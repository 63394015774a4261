#include "data/source_table.h"

#include "core/limits.h"
#include "core/shape_keys.h"
#include "core/text.h"
#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/detection/period_column.h"
#include "data/detection/tracker_columns.h"
#include "data/formats/readers.h"
#include "data/history/pages.h"
#include "data/join.h"
#include "data/refusal.h"
#include "data/text/unicode.h"
#include "data/used_columns.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace rpat::data {
namespace {

/// The keys of the columns that the settings name.
std::set<std::string> named_keys(const DataSettings& settings, const TrackerSettings& tracker) {
    std::set<std::string> keys;
    for (const ColumnSetting& setting : column_settings(settings, tracker)) {
        keys.insert(field_key(setting.name));
    }
    return keys;
}

/// Those of the queue and the releases have no say in which row is the header.
DataSettings without_tracker_columns(DataSettings settings) {
    for (const TrackerColumn& column : tracker_columns) {
        (settings.*column.setting).clear();
    }
    return settings;
}

/// What the first rows show to be settled, so that no other column need be kept for it.
struct Settled {
    bool dates = false;
    bool kinds = false;
};

Settled settled_in(const Table& table) {
    const TableColumn* opened = column_for(table, Role::Created);
    return {opened != nullptr && holds_dates(*opened) && !is_mostly_blank(table, *opened),
            !recognise_tracker(table).name.empty() && column_for(table, Role::Type) != nullptr};
}

/// Free text, which is most of a large export, is never looked at.
bool may_be_needed(const Table& table, const TableColumn& column, Settled settled) {
    const auto meanings = meanings_of(column.key());
    const bool known = std::any_of(meanings.begin(), meanings.end(), [](const KnownHeader* header) {
        return header->role != Role::Title && header->role != Role::Other &&
               header->role != Role::LaterDate;
    });
    const bool nested = column.name().find('.') != std::string::npos;
    return known || is_one_of(column.key(), "url|htmlurl") ||
           (!settled.dates && (holds_dates(column) || holds_numbers(column))) ||
           (!settled.kinds && meanings.empty() && !nested &&
            (holds_keys(column) || words_in(table, column)));
}

Table file_table(std::string_view bytes, const TrackerSettings& tracker, LoadedData& loaded,
                 const Cancellation& cancellation) {
    const std::set<std::string> headers = named_keys(without_tracker_columns(loaded.resolved), {});
    const std::set<std::string> keys = named_keys(loaded.resolved, tracker);
    std::optional<Settled> settled;
    const ReadRequest request{
        .is_named =
            [&headers](std::string_view header) {
                return !headers.empty() && headers.contains(field_key(header));
            },
        .is_needed =
            [&keys, &settled](const Table& table, const TableColumn& column) {
                settled = settled ? *settled : settled_in(table);
                return keys.contains(column.key()) || is_update_time(column.key()) ||
                       may_be_needed(table, column, *settled);
            },
        .cancellation = cancellation,
        .loaded = &loaded,
    };
    return read_table(bytes, request);
}

/// The text is still needed only to point at a cell rather than its line, which is not worth half
/// of the memory.
void release_if_large(DataInput& input, Table& table, std::size_t all_bytes) {
    if (all_bytes > 32 * limits::megabyte) {
        table.locate = nullptr;
        for (TablePart& part : table.parts) {
            part.locate = nullptr;
        }
        input.bytes = "";
    }
}

Diagnostic about_page(Diagnostic diagnostic, const DataInput& input) {
    if (diagnostic.range) {
        diagnostic.file = input.path;
    } else {
        diagnostic.message = fmt::format("{}: {}", input.name, diagnostic.message);
    }
    return diagnostic;
}

Table page_table(const DataInput& input, bool last, const TrackerSettings& tracker,
                 LoadedData& loaded, const Cancellation& cancellation) {
    if (trim_cell(input.bytes.text).empty()) {
        if (!last) {
            loaded.diagnostics.push_back(warning_at(
                "data.file", "empty-file",
                fmt::format("{} is empty, though other files follow it. If its download failed, "
                            "its reports are missing.",
                            in_quotes(input.name))));
        }
        return {.format = "empty"};
    }
    return read_apart(
        loaded,
        [&](LoadedData& own) { return file_table(input.bytes.text, tracker, own, cancellation); },
        [&input](Diagnostic diagnostic) { return about_page(std::move(diagnostic), input); },
        input.name + ": ");
}

Table joined_table(std::vector<DataInput>& inputs, const TrackerSettings& tracker,
                   LoadedData& loaded, const Cancellation& cancellation) {
    Table whole;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        cancellation.check();
        Table page = page_table(inputs[i], i + 1 == inputs.size(), tracker, loaded, cancellation);
        release_if_large(inputs[i], page, loaded.bytes);
        const std::size_t known = whole.files.size();
        append_table(whole, std::move(page), inputs[i].name);
        for (std::size_t file = known; file < whole.files.size(); ++file) {
            whole.files[file].input = i;
        }
    }
    return whole;
}

Table table_of_files(std::vector<DataInput>& inputs, const TrackerSettings& tracker,
                     LoadedData& loaded, const Cancellation& cancellation) {
    for (const DataInput& input : inputs) {
        loaded.bytes += input.bytes.text.size();
    }
    Table table;
    if (inputs.size() > 1) {
        table = joined_table(inputs, tracker, loaded, cancellation);
    } else {
        table = file_table(inputs.front().bytes.text, tracker, loaded, cancellation);
        release_if_large(inputs.front(), table, loaded.bytes);
    }
    loaded.files = table.files;
    if (loaded.files.empty()) {
        loaded.files.push_back(
            {.name = inputs.front().name, .format = table.format, .rows = table.rows.size()});
    }
    add_period_ends(table);
    return table;
}

void add_inline_column(Table& table, const Column& values, const std::string& key, bool has_file) {
    if (std::holds_alternative<std::string>(values)) {
        return;
    }
    TableColumn column(key.substr(key.find('.') + 1));
    column.setting = key;
    std::size_t rows = 0;
    if (const auto* numbers = std::get_if<std::vector<double>>(&values)) {
        for (const double number : *numbers) {
            column.add(rows++, fmt::format("{}", number));
        }
    } else {
        for (const std::string& date : std::get<std::vector<std::string>>(values)) {
            column.add(rows++, date);
        }
    }
    if (table.columns.empty() && !has_file) {
        table.rows.resize(rows);
    } else if (rows != table.rows.size()) {
        refuse(key, "length-mismatch",
               fmt::format("`{}` has {}, but needs one for each of the data's {}.", column.name(),
                           count_of(static_cast<double>(rows), "value"),
                           format_number(static_cast<double>(table.rows.size()))));
    }
    table.columns.push_back(std::move(column));
}

} // namespace

Table source_table(std::vector<DataInput>& inputs, const TrackerSettings& tracker,
                   LoadedData& loaded, const Cancellation& cancellation) {
    const bool has_file = !inputs.empty();
    Table table = has_file ? table_of_files(inputs, tracker, loaded, cancellation)
                           : Table{.format = "inline data"};
    const DataSettings& settings = loaded.resolved;
    if (settings.shape) {
        add_inline_column(table, settings.values, shape_key(*settings.shape), has_file);
    }
    if (!has_file && table.columns.empty()) {
        refuse(settings.shape ? shape_key(*settings.shape) : "data", "no-data",
               "There is no data. Name a `file`, or give the values themselves, as in "
               "intervals = [9, 12, 11].");
    }
    if (settings.period_ends) {
        add_inline_column(table, *settings.period_ends, "data.period_ends", has_file);
    }
    for (const Column& column : settings.effort) {
        add_inline_column(table, column, "data.effort", has_file);
    }
    return table;
}

const TableColumn& column_of_setting(const Table& table, const Column& values,
                                     const std::string& key) {
    if (const auto* name = std::get_if<std::string>(&values)) {
        return named_column(table, *name, key);
    }
    return *std::find_if(table.columns.begin(), table.columns.end(),
                         [&key](const TableColumn& column) { return column.setting == key; });
}

} // namespace rpat::data
