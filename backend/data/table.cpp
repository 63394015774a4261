#include "data/table.h"

#include "core/limits.h"
#include "core/text.h"
#include "data/detection/vocabulary.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {

TableColumn::TableColumn(std::string name) : name_(std::move(name)), key_(field_key(name_)) {}

void TableColumn::add(std::size_t row, std::string_view value) {
    if (row < ends_.size()) {
        if ((*this)[row] == value) {
            return;
        }
        text_ += value_separator;
        ends_.pop_back();
    } else if (row > ends_.size()) {
        ends_.resize(row, static_cast<std::uint32_t>(text_.size()));
    }
    text_ += value;
    ends_.push_back(static_cast<std::uint32_t>(text_.size()));
}

std::size_t TableBuilder::column(const std::string& name, std::size_t position, int line) {
    const auto [entry, added] = index_.try_emplace(fold(name), table_.columns.size());
    if (added) {
        if (table_.columns.size() == most_columns) {
            refuse_column_count(line);
        }
        TableColumn& column = table_.columns.emplace_back(name);
        column.position = position;
        const bool keep = table_.rows.size() <= sample_rows || request_.is_needed(table_, column);
        kept_.push_back(keep ? 1 : 0);
        column.cut_short = !keep;
    }
    return entry->second;
}

bool TableBuilder::has_column(std::string_view name) const {
    return index_.contains(fold(name));
}

void TableBuilder::start_row(RowPlace place) {
    count_line(place.line);
    if (table_.rows.size() == sample_rows) {
        for (std::size_t i = 0; i < kept_.size(); ++i) {
            kept_[i] = request_.is_needed(table_, table_.columns[i]) ? 1 : 0;
            table_.columns[i].cut_short = !keeps(i);
        }
    }
    table_.rows.push_back(place);
}

void TableBuilder::add(std::size_t column, std::string_view value) {
    if (value.empty() || !keeps(column)) {
        return;
    }
    // A workbook can repeat one long shared string in any number of cells.
    stored_bytes_ += value.size();
    if (stored_bytes_ > limits::data_bytes) {
        refuse_line(table_.rows.back().line, "data-too-large",
                    "The cells hold more than the limit of 1 GB. Export fewer rows or columns.");
    }
    table_.columns[column].add(table_.rows.size() - 1, value);
}

void TableBuilder::skip(SkipReason reason, int line) {
    count_line(line);
    count_row(skipped_lines(table_, reason), line);
}

void TableBuilder::count_line(int line) {
    constexpr std::size_t rows_between_checks = 4096;
    if (++lines_seen_ % rows_between_checks == 0) {
        request_.cancellation.check();
    }
    if (lines_seen_ > limits::data_rows) {
        refuse_row_count(line);
    }
}

const TablePart& part_of(const Table& table, std::size_t row) {
    return *(std::partition_point(table.parts.begin(), table.parts.end(),
                                  [row](const TablePart& part) { return part.first_row <= row; }) -
             1);
}

RowTally& skipped_lines(Table& table, SkipReason reason) {
    auto found = std::find_if(table.skipped.begin(), table.skipped.end(),
                              [reason](const auto& lines) { return lines.reason == reason; });
    if (found == table.skipped.end()) {
        found = table.skipped.insert(found, {reason, {.reason = skip_reason_name(reason)}});
    }
    return found->tally;
}

void count_row(RowTally& tally, int line) {
    constexpr std::size_t lines_listed = 5;
    ++tally.rows;
    if (line > 0 && tally.lines.size() < lines_listed) {
        tally.lines.push_back(line);
    }
}

void check_cell_size(std::size_t bytes, int line) {
    if (bytes > limits::cell_bytes) {
        refuse_line(line, "cell-too-large",
                    fmt::format("A cell is longer than the limit of {} MB. Export without the long "
                                "text columns, or look for a quote that is never closed.",
                                limits::cell_bytes / limits::megabyte));
    }
}

void refuse_row_count(int line) {
    refuse_line(line, "too-many-rows",
                fmt::format("The file has more than the limit of {} rows. Export a shorter "
                            "period, or counts per day.",
                            format_number(limits::data_rows)));
}

void refuse_column_count(int line) {
    refuse_line(line, "too-many-columns",
                fmt::format("The file has more than the limit of {} columns. Each failure or "
                            "period needs a row of its own.",
                            format_number(most_columns)));
}

Levels levels_of(const Table& table, const TableColumn& column) {
    Levels levels;
    levels.codes.reserve(table.rows.size());
    std::unordered_map<std::string_view, std::uint32_t> known;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (row > 0 && column[row] == column[row - 1]) {
            levels.codes.push_back(levels.codes.back());
            ++levels.rows[levels.codes.back()];
            continue;
        }
        const auto [entry, added] =
            known.try_emplace(column[row], static_cast<std::uint32_t>(levels.cells.size()));
        if (added) {
            levels.cells.push_back(entry->first);
            levels.rows.push_back(0);
        }
        ++levels.rows[entry->second];
        levels.codes.push_back(entry->second);
    }
    return levels;
}

std::vector<std::string> column_names(const Table& table) {
    std::vector<std::string> names;
    for (const TableColumn& column : table.columns) {
        names.push_back(column.name());
    }
    return names;
}

} // namespace rpat::data
