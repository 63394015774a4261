#include "data/formats/sheet_rows.h"

#include "core/calendar.h"
#include "core/text.h"
#include "data/formats/zip_archive.h"
#include "data/text/date.h"
#include "data/text/encoding.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace rpat::data {
namespace {

/// ECMA-376 part 1, 18.8.30. The ids from 27 up to 58 are those of East Asian locales.
CellStyle built_in_style(unsigned id) {
    const auto within = [id](unsigned low, unsigned high) { return id >= low && id <= high; };
    if (within(18, 21) || within(32, 33) || within(45, 47)) {
        return CellStyle::Clock;
    }
    return within(14, 22) || within(27, 36) || within(50, 58) ? CellStyle::Date : CellStyle::Number;
}

/// "[h]", "[mm]" and "[ss]" count elapsed time. Other brackets hold colours, conditions or locales.
bool is_elapsed_time(std::string_view inside) {
    const std::string unit = ascii_lower(inside);
    return !unit.empty() && mentions(unit.substr(0, 1), "h|m|s") &&
           unit.find_first_not_of(unit.front()) == std::string::npos;
}

/// ECMA-376 part 1, 18.8.31.
CellStyle custom_style(std::string_view code) {
    std::string letters;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (code[at] == '"' || code[at] == '[') {
            const std::size_t end =
                std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
            if (code[at] == '[' && is_elapsed_time(code.substr(at + 1, end - at - 1))) {
                return CellStyle::Clock;
            }
            at = end;
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            ++at;
        } else {
            letters += code[at];
        }
    }
    letters = ascii_lower(letters);
    if (mentions(letters, "d|y|mmm")) {
        return CellStyle::Date;
    }
    return mentions(letters, "h|:mm|ss|:s") ? CellStyle::Clock : CellStyle::Number;
}

/// As h:mm:ss, so that a duration is never taken for a number of days. A spreadsheet keeps time to
/// the millisecond.
std::string clock_text(double days) {
    const long long milliseconds = std::llround(days * seconds_per_day * 1000);
    const long long seconds = milliseconds / 1000;
    const std::string fraction =
        milliseconds % 1000 == 0 ? "" : fmt::format(".{:03}", milliseconds % 1000);
    return fmt::format("{}:{:02}:{:02}{}", seconds / 3600, seconds / 60 % 60, seconds % 60,
                       fraction);
}

/// 0 for "A7", and 27 for "AB7".
std::optional<std::size_t> column_in_reference(std::string_view reference) {
    std::size_t number = 0;
    for (const char c : reference.substr(0, 4)) {
        if (c < 'A' || c > 'Z') {
            break;
        }
        number = number * 26 + static_cast<std::size_t>(c - 'A' + 1);
    }
    return number == 0 ? std::nullopt : std::optional(number - 1);
}

} // namespace

std::vector<CellStyle> read_cell_styles(std::string_view xml) {
    pugi::xml_document document;
    const pugi::xml_node root = parse_part(document, xml);
    std::map<unsigned, CellStyle> custom;
    for (const pugi::xml_node format : child_named(root, "numFmts")) {
        custom[format.attribute("numFmtId").as_uint()] =
            custom_style(format.attribute("formatCode").value());
    }
    std::vector<CellStyle> styles;
    for (const pugi::xml_node style : child_named(root, "cellXfs")) {
        const unsigned id = style.attribute("numFmtId").as_uint();
        styles.push_back(custom.contains(id) ? custom[id] : built_in_style(id));
    }
    return styles;
}

SheetRows::SheetRows(std::string_view xml, const WorkbookContext& context)
    : rows_(xml, "row"), context_(context) {}

void SheetRows::rewind() {
    rows_.rewind();
    line_ = 0;
    hidden_lines_.clear();
}

bool SheetRows::next(GridRow& row) {
    constexpr int last_line = 100'000'000;
    const pugi::xml_node element = rows_.next();
    if (element.empty()) {
        return false;
    }
    line_ = std::max(line_ + 1, std::min(element.attribute("r").as_int(), last_line));
    row.place = {line_};
    if (element.attribute("hidden").as_bool()) {
        hidden_lines_.push_back(line_);
    }
    row.cells.clear();
    rewritten_.clear();
    std::size_t position = 0;
    for (const pugi::xml_node cell : element) {
        position = column_in_reference(cell.attribute("r").value()).value_or(position);
        if (position >= most_columns) {
            refuse_column_count(line_);
        }
        if (const std::string_view text = trim_cell(text_of(cell)); !text.empty()) {
            check_cell_size(text.size(), line_);
            row.cells.resize(std::max(row.cells.size(), position + 1));
            row.cells[position] =
                is_ascii(text) ? text
                               : std::string_view(rewritten_.emplace_back(well_formed(text)));
        }
        ++position;
    }
    return true;
}

std::string_view SheetRows::text_of(pugi::xml_node cell) {
    const std::string_view type = cell.attribute("t").value();
    if (type == "inlineStr") {
        return rewritten_.emplace_back(rich_text(child_named(cell, "is")));
    }
    const pugi::xml_node value = child_named(cell, "v");
    const std::string_view text = value.child_value();
    if (text.empty()) {
        return text;
    }
    if (type == "s") {
        const std::size_t index = value.text().as_uint();
        if (index >= context_.strings.size()) {
            refuse_damaged_workbook();
        }
        return context_.strings[index];
    }
    if (type == "str") {
        return rewritten_.emplace_back(unescaped(text));
    }
    if (type == "b") {
        return text == "0" ? "false" : "true";
    }
    return type.empty() || type == "n" ? styled_number(text, cell.attribute("s").as_uint()) : text;
}

std::string_view SheetRows::styled_number(std::string_view text, std::size_t style) {
    constexpr double last_serial = 2'958'465;
    if (style >= context_.styles.size() || context_.styles[style] == CellStyle::Number) {
        return text;
    }
    const auto serial = parse_number(text);
    if (!serial || *serial < 0 || *serial > last_serial) {
        return text;
    }
    if (context_.styles[style] == CellStyle::Clock) {
        return rewritten_.emplace_back(clock_text(*serial));
    }
    return rewritten_.emplace_back(
        format_instant(instant_of_serial(*serial, context_.counts_from_1904)));
}

} // namespace rpat::data
