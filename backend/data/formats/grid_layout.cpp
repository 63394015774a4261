#include "data/detection/vocabulary.h"
#include "data/formats/grid.h"
#include "data/formats/legacy.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"
#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <map>

namespace rpat::data {
namespace {

struct SampledRow {
    std::vector<std::string> cells;
    int line = 0;
    std::size_t filled = 0;
    std::size_t dates = 0;
    /// Numbers and dates.
    std::size_t values = 0;
};

using Sample = std::vector<SampledRow>;

SampledRow sampled(const GridRow& row) {
    constexpr std::size_t longest_kept = 1000;
    SampledRow copy{.line = row.place.line};
    for (const std::string_view cell : row.cells) {
        const bool date = is_date(cell);
        copy.cells.emplace_back(cell.size() > longest_kept ? "..." : cell);
        copy.filled += cell.empty() ? 0U : 1U;
        copy.dates += date ? 1U : 0U;
        copy.values += date || is_number(cell) || is_measure(cell) ? 1U : 0U;
    }
    return copy;
}

Sample take_sample(RowSource& source) {
    constexpr std::size_t most_rows = 120;
    Sample sample;
    try {
        for (GridRow row; sample.size() < most_rows && source.next(row);) {
            if (!is_blank_row(row)) {
                sample.push_back(sampled(row));
            }
        }
    } catch (const Refusal&) {
        // The separator may be wrong. If it is right, reading the table meets this again.
    }
    source.rewind();
    return sample;
}

/// The commonest number of cells, among rows that hold a value if there are any.
std::size_t usual_width(const Sample& sample) {
    std::map<std::size_t, std::pair<std::size_t, std::size_t>> rows_by_width;
    for (const SampledRow& row : sample) {
        auto& [with_values, all] = rows_by_width[row.cells.size()];
        with_values += row.values > 0 ? 1U : 0U;
        ++all;
    }
    const auto commonest =
        std::max_element(rows_by_width.rbegin(), rows_by_width.rend(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    return commonest->first;
}

/// Among spaces, the "#" of a header written as a comment is a cell too many.
void uncomment_headers(Sample& sample, std::size_t width) {
    for (SampledRow& row : sample) {
        if (row.cells.size() == width + 1 && row.cells.front() == "#") {
            row.cells.erase(row.cells.begin());
            --row.filled;
        }
    }
}

int recognition_of(const SampledRow& row, const ReadRequest& request) {
    int score = 0;
    for (const std::string& cell : row.cells) {
        constexpr std::size_t longest_header = 100;
        if (cell.size() > longest_header) {
            continue;
        }
        const auto role = role_of(field_key(cell));
        // Naming a known header changes nothing, so that pinning what was detected keeps the
        // layout.
        if (role ? holds_failures(*role) : request.is_named(cell)) {
            score += decisive_header;
        } else if (role) {
            ++score;
        }
    }
    return score;
}

bool could_be_header(const SampledRow& row, std::size_t width, ShortRows short_rows) {
    if (row.dates > 0 || row.values * 2 >= row.filled) {
        return false;
    }
    if (short_rows == ShortRows::Normal && row.filled > 1) {
        return true;
    }
    // Split at its spaces, "(run time)" would seem to head two columns.
    const auto is_torn = [](const std::string& cell) {
        return std::count(cell.begin(), cell.end(), '(') !=
               std::count(cell.begin(), cell.end(), ')');
    };
    return short_rows == ShortRows::Damaged
               ? row.cells.size() == width &&
                     std::none_of(row.cells.begin(), row.cells.end(), is_torn)
               : row.cells.size() * 2 > width;
}

bool is_all_values(const SampledRow& row, std::size_t width) {
    return row.cells.size() == width && row.values == width;
}

/// The first row of values that the next two rows resemble, which a line such as
/// "Exported,2024-06-03" above the table does not.
std::size_t first_body_row(const Sample& sample, std::size_t width) {
    const auto regular = [&](std::size_t i) {
        return sample[i].values > 0 && sample[i].cells.size() == width;
    };
    for (const std::size_t run : {3U, 2U, 1U}) {
        for (std::size_t i = 0; i + run <= sample.size(); ++i) {
            if (regular(i) && (run < 2 || regular(i + 1)) && (run < 3 || regular(i + 2))) {
                // An early row with a gap in it still belongs to the table.
                while (i > 0 && sample[i - 1].values * 2 > sample[i - 1].filled) {
                    --i;
                }
                const auto plain =
                    std::find_if(sample.begin(), sample.end(), [width](const SampledRow& row) {
                        return is_all_values(row, width);
                    });
                return std::min(i, static_cast<std::size_t>(plain - sample.begin()));
            }
        }
    }
    return std::min<std::size_t>(1, sample.size());
}

/// The index of the header row, whose recognition is stored in `layout`.
std::optional<std::size_t> find_header(const Sample& sample, std::size_t width,
                                       ShortRows short_rows, const ReadRequest& request,
                                       GridLayout& layout) {
    const std::size_t body = first_body_row(sample, width);
    std::optional<std::size_t> header;
    for (std::size_t i = 0; i < sample.size(); ++i) {
        // A title such as "Failures" is a known word too, but leaves the other columns unnamed.
        const bool alone = sample[i].filled == 1 && i + 1 < sample.size() &&
                           sample[i + 1].filled > 1 && sample[i + 1].values == 0;
        if (alone || !could_be_header(sample[i], width, short_rows)) {
            continue;
        }
        // Below the first values, only a row that is plainly a header can be one.
        const int score = recognition_of(sample[i], request);
        const bool has_rows = i + 1 < sample.size() || i == 0 || i < body;
        const int needed = i <= body ? 1 : decisive_header;
        if (score > layout.recognition && score >= needed && has_rows) {
            header = i;
            layout.recognition = score;
        }
    }
    if (!header && body > 0 && could_be_header(sample[body - 1], width, short_rows)) {
        header = body - 1;
    }
    return header;
}

/// Moves a row of units, such as "(hours)", into the header above it.
bool absorb_units(const SampledRow& row, std::vector<std::string>& headers) {
    const auto unit_in = [](const std::string& cell) {
        const auto words = split(cell, "()[] ");
        return words.size() == 1 ? time_unit_named(words[0]) : std::nullopt;
    };
    const auto is_unit = [&](const std::string& cell) {
        return unit_in(cell) || cell.starts_with('(') || cell.starts_with('[');
    };
    if (row.values > 0 || row.cells.size() > headers.size() ||
        std::none_of(row.cells.begin(), row.cells.end(), is_unit)) {
        return false;
    }
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const auto unit = unit_in(row.cells[i]);
        if (unit && !headers[i].empty() && !time_unit_of_header(headers[i])) {
            headers[i].append(" (").append(unit->name).append(")");
        }
    }
    return true;
}

/// How many times the header repeats its first two or more cells, as a table printed in several
/// blocks side by side does.
std::size_t blocks_in(const std::vector<std::string>& headers) {
    const auto again = std::find(headers.begin() + 1, headers.end(), headers.front());
    const auto width = static_cast<std::size_t>(again - headers.begin());
    const auto named =
        std::count_if(headers.begin(), again, [](const auto& name) { return !name.empty(); });
    // An empty column may part the blocks.
    const std::size_t cells =
        headers.size() + (headers[width - 1].empty() && !headers.back().empty() ? 1 : 0);
    return named > 1 && cells % width == 0 && std::equal(again, headers.end(), headers.begin())
               ? cells / width
               : 1;
}

std::string notes_in(const Sample& sample, std::size_t rows) {
    std::string notes;
    for (std::size_t i = 0; i < rows; ++i) {
        std::string line;
        for (const std::string& cell : sample[i].cells) {
            line.append(cell).append(" ");
        }
        notes.append(fold(line)).append("\n");
    }
    return notes;
}

} // namespace

GridLayout find_layout(RowSource& source, ShortRows short_rows, const ReadRequest& request) {
    Sample sample = take_sample(source);
    GridLayout layout;
    if (sample.empty()) {
        return layout;
    }
    const std::size_t width = usual_width(sample);
    if (short_rows == ShortRows::Damaged) {
        uncomment_headers(sample, width);
    }
    const auto header = find_header(sample, width, short_rows, request, layout);
    std::size_t body = header ? *header + 1 : first_body_row(sample, width);
    layout.notes = notes_in(sample, header.value_or(body));
    layout.unit = unit_in_notes(layout.notes);
    for (std::size_t i = 0; i < body; ++i) {
        if (is_all_values(sample[i], width)) {
            count_row(layout.values_above, sample[i].line);
        }
    }

    if (header) {
        layout.headers = sample[*header].cells;
        layout.blocks = blocks_in(layout.headers);
        layout.header_line = sample[*header].line;
        if (body < sample.size() && absorb_units(sample[body], layout.headers)) {
            ++body;
        }
    } else {
        layout.headers.resize(width);
        name_legacy_columns(layout);
    }
    layout.last_line_above = body == 0 ? 0 : sample[body - 1].line;
    for (std::size_t i = body; i < sample.size(); ++i) {
        ++layout.body_rows;
        layout.regular_rows += sample[i].cells.size() == width ? 1U : 0U;
        layout.value_rows += sample[i].values > 0 ? 1U : 0U;
        layout.date_rows += sample[i].dates > 0 ? 1U : 0U;
    }
    return layout;
}

} // namespace rpat::data
