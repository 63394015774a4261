#include "data/join.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/refusal.h"
#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <limits>
#include <map>

namespace rpat::data {
namespace {

/// For each column of a page, its place in the whole.
using ColumnPlaces = std::vector<std::size_t>;

[[noreturn]] void refuse_other_kind(const std::string& name, std::string_view difference) {
    refuse("data.file", "files-differ",
           fmt::format("{} is not the same kind of data as the files before it: {}. Give only the "
                       "pages of one export.",
                       in_quotes(name), difference));
}

/// What a file says of all its cells must hold for the whole.
void merge_conventions(Table& whole, const Table& page, const std::string& name) {
    whole.decimal = std::max(whole.decimal, page.decimal);
    if (whole.rows.empty()) {
        whole.notes = page.notes;
        whole.unit = page.unit;
        whole.fixed_layout = page.fixed_layout;
        whole.nested_names = page.nested_names;
        whole.counts_from_1904 = page.counts_from_1904;
        return;
    }
    const std::string_view tracker = recognise_tracker(whole).name;
    const std::string_view own = recognise_tracker(page).name;
    if (!tracker.empty() && !own.empty() && tracker != own) {
        refuse_other_kind(name, fmt::format("it is from {}, and they are from {}", own, tracker));
    }
    // Checked here, since detection would take such a page's rows for reports without a date.
    if ((column_for(whole, Role::Created) == nullptr) !=
        (column_for(page, Role::Created) == nullptr)) {
        refuse_other_kind(name, "only one of the two says when reports were opened");
    }
    if (!page.unit.empty() && page.unit != whole.unit) {
        refuse_other_kind(name, fmt::format("it is in {}, which they do not say", page.unit));
    }
    if (page.fixed_layout != whole.fixed_layout) {
        refuse_other_kind(name, "only one of the two has a CASRE layout");
    }
    if (page.counts_from_1904 != whole.counts_from_1904) {
        refuse_other_kind(name, "only one of the two counts its days from 1904");
    }
}

std::size_t stored_bytes_of(const Table& table) {
    std::size_t bytes = 0;
    for (const TableColumn& column : table.columns) {
        bytes += column.stored_bytes();
    }
    return bytes;
}

int last_line_of(const Table& table) {
    int last = table.rows.empty() ? 0 : table.rows.back().line;
    for (const SkippedLines& lines : table.skipped) {
        last = std::max(last, lines.tally.lines.empty() ? 0 : lines.tally.lines.back());
    }
    return last;
}

void check_joined_size(const Table& whole, const Table& page) {
    if (whole.rows.size() + page.rows.size() > limits::data_rows ||
        last_line_of(page) > std::numeric_limits<int>::max() - last_line_of(whole)) {
        refuse("data.file", "too-many-rows",
               fmt::format("Together the files have more than the limit of {} rows. Export a "
                           "shorter period, or counts per day.",
                           format_number(limits::data_rows)));
    }
    if (stored_bytes_of(whole) + stored_bytes_of(page) > limits::data_bytes) {
        refuse("data.file", "data-too-large",
               "Together the files hold more than the limit of 1 GB. Export fewer columns.");
    }
}

/// "Created At" and "created_at" are one column, but "Interval (h)" and "Interval (min)" are not.
std::string loose_header(const TableColumn& column) {
    return fmt::format("{}\n{}", column.key(),
                       time_unit_of_header(column.name()).value_or(TimeUnit{}).name);
}

std::string exact_header(const TableColumn& column) {
    return fold(column.name());
}

/// Adds to `whole` the columns that it lacks.
ColumnPlaces match_columns(Table& whole, const Table& page) {
    constexpr std::size_t unmatched = std::numeric_limits<std::size_t>::max();
    ColumnPlaces places(page.columns.size(), unmatched);
    std::vector<bool> taken(whole.columns.size());
    for (const auto header_of : {exact_header, loose_header}) {
        std::map<std::string, std::size_t> free;
        for (std::size_t place = 0; place < taken.size(); ++place) {
            if (!taken[place]) {
                free.try_emplace(header_of(whole.columns[place]), place);
            }
        }
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (places[i] != unmatched) {
                continue;
            }
            if (const auto match = free.extract(header_of(page.columns[i]))) {
                places[i] = match.mapped();
                taken[places[i]] = true;
            }
        }
    }
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (places[i] == unmatched) {
            places[i] = whole.columns.size();
            whole.columns.emplace_back(page.columns[i].name()).position = page.columns[i].position;
        }
    }
    if (whole.columns.size() > most_columns) {
        refuse("data.file", "too-many-columns",
               fmt::format("Together the files have more than the limit of {} columns.",
                           format_number(most_columns)));
    }
    return places;
}

void append_cells(TableColumn& target, std::size_t first_row, const TableColumn& source) {
    target.cut_short = target.cut_short || source.cut_short;
    // The header says whether commas part a cell's values, and the page's own is about to be lost.
    const bool renamed = target.name() != source.name();
    for (std::size_t row = 0; row < source.stored_rows(); ++row) {
        if (renamed) {
            for (const std::string_view value : values_in(source, source[row])) {
                target.add(first_row + row, value);
            }
        } else if (!source[row].empty()) {
            target.add(first_row + row, source[row]);
        }
    }
}

void append_skipped(Table& whole, const Table& page, int lines_before) {
    for (const auto& [reason, tally] : page.skipped) {
        RowTally& total = skipped_lines(whole, reason);
        for (const int line : tally.lines) {
            count_row(total, lines_before + line);
        }
        total.rows += tally.rows - tally.lines.size();
    }
}

/// The page's own way to find a cell, for the lines and columns of the whole.
CellLocator locator_in_whole(const CellLocator& locate, const Table& whole, const Table& page,
                             const ColumnPlaces& places, int lines_before) {
    if (!locate) {
        return nullptr;
    }
    std::map<std::string, std::size_t> positions;
    for (std::size_t i = 0; i < places.size(); ++i) {
        positions[whole.columns[places[i]].name()] = page.columns[i].position;
    }
    return [locate, positions, lines_before,
            lines = last_line_of(page)](RowPlace place, const TableColumn& column,
                                        std::string_view cell) -> std::optional<Range> {
        const auto position = positions.find(column.name());
        if (position == positions.end()) {
            return std::nullopt;
        }
        TableColumn own(column.name());
        own.position = position->second;
        std::optional<Range> range = locate({place.line - lines_before, place.offset}, own, cell);
        // The later lines of the last row have the numbers of the next page's first.
        if (!range || range->start.line >= lines) {
            return std::nullopt;
        }
        range->start.line += lines_before;
        range->end.line += lines_before;
        return range;
    };
}

void append_parts(Table& whole, const Table& page, const ColumnPlaces& places,
                  const std::string& name) {
    const int lines_before = last_line_of(whole);
    std::vector<DataFile> files = page.files;
    std::vector<TablePart> parts = page.parts;
    if (files.empty()) {
        files.push_back({.format = page.format, .rows = page.rows.size()});
        parts.push_back({.omits_empty_fields = page.nested_names, .locate = page.locate});
        for (std::size_t column = 0; column < places.size(); ++column) {
            parts.back().columns.push_back(column);
        }
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        files[i].name = files[i].name.empty() ? name : fmt::format("{}/{}", name, files[i].name);
        files[i].lines_before += lines_before;
        parts[i].first_row += whole.rows.size();
        parts[i].locate = locator_in_whole(parts[i].locate, whole, page, places, lines_before);
        for (std::size_t& column : parts[i].columns) {
            column = places[column];
        }
        whole.files.push_back(std::move(files[i]));
        whole.parts.push_back(std::move(parts[i]));
    }
}

/// "3 files, CSV, UTF-8", or "3 files" if they differ.
std::string joined_format(const std::vector<DataFile>& files) {
    std::string_view format;
    bool alike = true;
    for (const DataFile& file : files) {
        if (file.rows > 0) {
            alike = alike && (format.empty() || format == file.format);
            format = file.format;
        }
    }
    return fmt::format("{}{}{}", count_of(static_cast<double>(files.size()), "file"),
                       alike && !format.empty() ? ", " : "", alike ? format : "");
}

} // namespace

Table read_apart(LoadedData& loaded, const std::function<Table(LoadedData&)>& read,
                 const std::function<Diagnostic(Diagnostic)>& place, const std::string& prefix) {
    LoadedData own{.resolved = loaded.resolved};
    try {
        Table page = read(own);
        for (Diagnostic& diagnostic : own.diagnostics) {
            loaded.diagnostics.push_back(place(std::move(diagnostic)));
        }
        for (const std::string& assumption : own.assumptions) {
            loaded.assumptions.push_back(prefix + assumption);
        }
        return page;
    } catch (const Refusal& refusal) {
        throw Refusal(place(refusal.diagnostic()));
    }
}

void append_table(Table& whole, Table page, const std::string& name) {
    check_joined_size(whole, page);
    if (page.rows.empty()) {
        page.columns.clear();
        page.parts.assign(page.files.size(), {});
    } else {
        merge_conventions(whole, page, name);
    }
    const ColumnPlaces places = match_columns(whole, page);
    const int lines_before = last_line_of(whole);
    append_parts(whole, page, places, name);
    for (std::size_t i = 0; i < places.size(); ++i) {
        append_cells(whole.columns[places[i]], whole.rows.size(), page.columns[i]);
    }
    for (const RowPlace& row : page.rows) {
        whole.rows.push_back({lines_before + row.line, row.offset});
    }
    append_skipped(whole, page, lines_before);
    whole.paging.merge(page.paging);
    whole.format = joined_format(whole.files);
}

} // namespace rpat::data
