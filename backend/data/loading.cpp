#include "data/loading.h"

#include "core/text.h"
#include "data/detection/evidence.h"
#include "data/refusal.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {

Loading::Loading(const Table& table, const TrackerSettings& tracker_settings, LoadedData& loaded,
                 const Cancellation& cancellation, bool configured)
    : table_(table), tracker_settings_(tracker_settings), loaded_(loaded),
      cancellation_(cancellation), tracker_(recognise_tracker(table)), configured_(configured),
      kept_(table.rows.size(), 1), copies_(table.rows.size()) {
    loaded.rows.read = loaded.rows.used = table.rows.size();
    for (const SkippedLines& lines : table.skipped) {
        loaded.rows.read += lines.tally.rows;
        loaded.rows.skipped.push_back(lines.tally);
    }
}

void Loading::assume(std::string sentence) {
    std::vector<std::string>& said = loaded_.assumptions;
    if (std::find(said.begin(), said.end(), sentence) == said.end()) {
        said.push_back(std::move(sentence));
    }
}

void Loading::report(Diagnostic diagnostic) {
    if (diagnostic.severity == Severity::Error) {
        throw Refusal(std::move(diagnostic));
    }
    loaded_.diagnostics.push_back(std::move(diagnostic));
}

void Loading::refuse_all(Diagnostics errors) {
    loaded_.diagnostics.insert(loaded_.diagnostics.end(), errors.begin(), errors.end() - 1);
    throw Refusal(std::move(errors.back()));
}

void Loading::ask(Diagnostic question) {
    question.severity = configured_ ? Severity::Warning : Severity::Error;

    report(std::move(question));
}

Diagnostic Loading::at_cell(Severity severity, std::string code, std::string message,
                            const TableColumn& column, std::size_t row) const {
    Diagnostic diagnostic{severity, std::move(code), std::move(message)};
    if (!column.setting.empty()) {
        diagnostic.key = fmt::format("{}[{}]", column.setting, row);
        return diagnostic;
    }
    const RowPlace place = table_.rows[row];
    const CellLocator& locate = table_.parts.empty() ? table_.locate : part_of(table_, row).locate;
    const auto cell = locate ? locate(place, column, column[row]) : std::nullopt;
    diagnostic.range = cell.value_or(line_range(place.line));
    return diagnostic;
}

std::vector<std::size_t> Loading::kept_rows() const {
    std::vector<std::size_t> rows;
    rows.reserve(loaded_.rows.used);
    for (std::size_t row = 0; row < kept_.size(); ++row) {
        if (is_kept(row)) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::size_t Loading::filter_out(const std::vector<std::size_t>& rows, std::string rule) {
    return leave_out(rows, std::move(rule), loaded_.rows.filtered);
}

std::size_t Loading::cut_off(const std::vector<std::size_t>& rows, std::string rule) {
    outside_window_ = outside_window_ || !rows.empty();
    return filter_out(rows, std::move(rule));
}

std::size_t Loading::skip(const std::vector<std::size_t>& rows, SkipReason reason) {
    const std::optional<DataShape> shape = loaded_.resolved.shape;
    const bool untimed = reason != SkipReason::RepeatedId &&
                         (shape == DataShape::Dates || shape == DataShape::Times);
    for (const std::size_t row : rows) {
        if (is_kept(row)) {
            skipped_.push_back(row);
            if (untimed) {
                untimed_.push_back(row);
            }
        }
    }
    return leave_out(rows, skip_reason_name(reason), loaded_.rows.skipped);
}

std::size_t Loading::leave_out_copies(const std::vector<std::size_t>& rows, std::string reason) {
    for (const std::size_t row : rows) {
        copies_[row] = true;
    }
    return leave_out(rows, std::move(reason), loaded_.rows.skipped);
}

std::vector<std::size_t> Loading::distinct_rows() const {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < copies_.size(); ++row) {
        if (!copies_[row]) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::size_t Loading::leave_out(const std::vector<std::size_t>& rows, std::string reason,
                               std::vector<RowTally>& tallies) {
    check_cancelled();
    RowTally tally{std::move(reason)};
    for (const std::size_t row : rows) {
        if (is_kept(row)) {
            kept_[row] = 0;
            count_row(tally, table_.rows[row].line);
        }
    }
    std::sort(tally.lines.begin(), tally.lines.end());
    loaded_.rows.used -= tally.rows;
    if (tally.rows > 0) {
        tallies.push_back(tally);
    }
    return tally.rows;
}

std::string Loading::lines_of(const std::vector<std::size_t>& rows) const {
    RowTally tally;
    for (const std::size_t row : rows) {
        count_row(tally, table_.rows[row].line);
    }
    return lines_in_words(tally);
}

std::string Loading::cell_in_words(const TableColumn& column, std::size_t row) const {
    const std::string lines = lines_of({row});
    return in_quotes(column[row]) + (lines.empty() ? "" : " on " + lines);
}

std::string rows_in_words(std::size_t rows) {
    return count_of(static_cast<double>(rows), "row");
}

std::string Loading::lines_in_words(const RowTally& tally) const {
    constexpr std::size_t most_named = 3;
    std::vector<int> lines = tally.lines;
    lines.resize(std::min(lines.size(), most_named));
    std::vector<std::string> items = line_list(loaded_.files, lines);
    if (items.empty()) {
        return "";
    }
    if (tally.rows > lines.size()) {
        items.push_back(format_number(static_cast<double>(tally.rows - lines.size())) + " more");
    }
    return (items.size() == 1 ? "line " : "lines ") + list_in_words(items);
}

} // namespace rpat::data
