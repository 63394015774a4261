#include "data/formats/text_rows.h"

#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <algorithm>

namespace rpat::data {
namespace {

/// Where spaces separate cells, rejoins a date with the time, AM or PM, and zone that follow it.
bool extend_date(std::string_view& previous, std::string_view cell, std::string_view text) {
    const auto within = [text](std::string_view part) {
        return std::less_equal<>{}(text.data(), part.data()) &&
               std::less<>{}(part.data(), text.data() + text.size());
    };
    const bool continues = cell.find(':') != std::string_view::npos || cell.starts_with('+') ||
                           (!cell.empty() && cell.size() <= 4 && is_letter(cell.front()));
    if (!continues || !within(previous) || !within(cell) || !is_date(previous)) {
        return false;
    }
    const std::string_view joined(previous.data(), cell.data() + cell.size() - previous.data());
    if (joined.find(':') == std::string_view::npos || !is_date(joined)) {
        return false;
    }
    previous = joined;
    return true;
}

/// Rows caught between two stray quotes bring a full set of separators and a value each.
bool hides_rows(const GridRow& row, int line_ends, char separator) {
    const std::size_t expected = static_cast<std::size_t>(line_ends) * (row.cells.size() - 1);
    return std::any_of(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
        if (cell.find('\n') == std::string_view::npos &&
            cell.find('\r') == std::string_view::npos) {
            return false;
        }
        if (static_cast<std::size_t>(std::count(cell.begin(), cell.end(), separator)) < expected) {
            return false;
        }
        const auto pieces = split(cell, std::string{separator, '\r', '\n'});
        return std::count_if(pieces.begin(), pieces.end(), [](std::string_view piece) {
                   return is_number(piece) || is_date(piece);
               }) >= line_ends;
    });
}

} // namespace

TextRows::TextRows(std::string_view text, char separator, RowPlace start)
    : text_(text), separator_(separator), start_(start), at_(start.offset), line_(start.line) {
    for (const char stop : {'\n', '\r', is_spaced() ? '\t' : separator, is_spaced() ? ' ' : '\n'}) {
        stops_.at(static_cast<unsigned char>(stop)) = true;
    }
}

void TextRows::rewind() {
    at_ = start_.offset;
    line_ = start_.line;
}

bool TextRows::next(GridRow& row) {
    if (at_ >= text_.size()) {
        return false;
    }
    row.cells.clear();
    row.place = {line_, static_cast<std::uint32_t>(at_)};
    rewritten_.clear();
    for (bool more = true; more;) {
        const std::string_view cell = take_cell();
        check_cell_size(cell.size(), row.place.line);
        if (separator_ != any_space || row.cells.empty() ||
            !extend_date(row.cells.back(), cell, text_)) {
            row.cells.push_back(cell);
        }
        if (row.cells.size() > most_columns) {
            refuse_column_count(row.place.line);
        }
        at_ = is_spaced() ? after_padding(at_) : at_;
        more = !at_line_end();
        at_ += more && !is_spaced() ? 1U : 0U;
    }
    at_ += text_.substr(at_).starts_with("\r\n") ? 2U : 1U;
    row.hides_rows = line_ > row.place.line && !is_spaced() &&
                     hides_rows(row, line_ - row.place.line, separator_);
    ++line_;
    return true;
}

bool TextRows::is_spaced() const {
    return separator_ == any_space || separator_ == wide_space;
}

bool TextRows::ends_cell(std::size_t at) const {
    if (at >= text_.size()) {
        return true;
    }
    const bool lone_space = separator_ == wide_space && text_[at] == ' ' && at + 1 < text_.size() &&
                            !stops_[static_cast<unsigned char>(text_[at + 1])];
    return stops_[static_cast<unsigned char>(text_[at])] && !lone_space;
}

bool TextRows::at_line_end() const {
    return at_ >= text_.size() || text_[at_] == '\n' || text_[at_] == '\r';
}

std::size_t TextRows::after_padding(std::size_t at) const {
    while (at < text_.size() && (text_[at] == ' ' || (text_[at] == '\t' && separator_ != '\t'))) {
        ++at;
    }
    return at;
}

std::string_view TextRows::take_cell() {
    at_ = after_padding(at_);
    // A byte-order mark, where exports were joined.
    if (at_ < text_.size() && !is_ascii(text_[at_]) && text_.substr(at_).starts_with(utf8_bom)) {
        at_ += utf8_bom.size();
    }
    if (at_ < text_.size() && text_[at_] == '"') {
        if (const auto quoted = take_quoted()) {
            return trim_cell(*quoted);
        }
    }
    return trim_cell(take_plain());
}

std::string_view TextRows::take_plain() {
    const std::size_t start = at_;
    std::size_t end = start;
    while (end < text_.size() &&
           (!stops_[static_cast<unsigned char>(text_[end])] || !ends_cell(end))) {
        ++end;
    }
    at_ = end;
    return text_.substr(start, end - start);
}

std::size_t TextRows::closing_quote(std::size_t open, bool backslash_escapes) const {
    std::size_t quote = text_.find('"', open + 1);
    while (quote != std::string_view::npos) {
        if (backslash_escapes && text_[quote - 1] == '\\') {
            quote = text_.find('"', quote + 1);
        } else if (quote + 1 < text_.size() && text_[quote + 1] == '"') {
            quote = text_.find('"', quote + 2);
        } else {
            break;
        }
    }
    return quote;
}

/// Gives nothing for a cell such as `"Save" crashes`, whose quotes are part of its text.
std::optional<std::string_view> TextRows::take_quoted() {
    for (const bool backslash_escapes : {false, true}) {
        const std::size_t close = closing_quote(at_, backslash_escapes);
        if (close == std::string_view::npos) {
            break;
        }
        const std::size_t end = is_spaced() ? close + 1 : after_padding(close + 1);
        const std::string_view quoted = text_.substr(at_ + 1, close - at_ - 1);
        if (ends_cell(end)) {
            check_cell_size(quoted.size(), line_);
            line_ += count_line_ends(quoted);
            at_ = end;
            return unescaped(quoted, backslash_escapes);
        }
        if (text_[close - 1] != '\\') {
            if (count_line_ends(quoted) == 0) {
                return std::nullopt;
            }
            break;
        }
    }
    refuse_line(line_, "unclosed-quote",
                "A quote that opens a cell on this line is not closed at the cell's end, so the "
                "rows after it cannot be told apart. Close it, or write a quote inside a cell "
                "twice (\"\"). If the file was cut short, export it again.");
}

std::string_view TextRows::unescaped(std::string_view quoted, bool backslash_escapes) {
    const std::string_view escape = backslash_escapes ? "\\\"" : "\"\"";
    std::size_t at = quoted.find(escape);
    if (at == std::string_view::npos) {
        return quoted;
    }
    std::string& text = rewritten_.emplace_back();
    text.reserve(quoted.size());
    for (; at != std::string_view::npos; at = quoted.find(escape)) {
        text.append(quoted.substr(0, at)).push_back('"');
        quoted.remove_prefix(at + escape.size());
    }
    return text.append(quoted);
}

} // namespace rpat::data
