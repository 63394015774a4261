// Jira's "Excel" and HTML exports: a web page whose table of issues has the id "issuetable".
#include "core/text.h"
#include "data/formats/grid.h"
#include "data/formats/html_text.h"
#include "data/formats/markup.h"
#include "data/formats/readers.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace rpat::data {
namespace {

using TokenKind = MarkupToken::Kind;

bool has_class(const MarkupToken& tag, std::string_view names) {
    const std::vector<std::string_view> classes = split(tag.attribute("class"), " \t\r\n");
    return std::any_of(classes.begin(), classes.end(),
                       [names](std::string_view name) { return is_one_of(name, names); });
}

/// The number in "1234", "1,234" or "1.234", or 0. A date is no count.
double count_in(std::string_view text) {
    for (const char mark : {'.', ','}) {
        const double number = parse_number(text, mark).value_or(0);
        if (number >= 1 && number < 1e9 && number == static_cast<int>(number)) {
            return number;
        }
    }
    return 0;
}

/// Finds the size of the whole search in "Displaying 1000 out of 2345 issues at ...", which comes
/// above the table. In every language its numbers are bold.
class ResultCount {
public:
    void add(const MarkupToken& token) {
        constexpr std::size_t longest_sentence = 300;
        if (token.kind == TokenKind::Text && sentence_.size() < longest_sentence) {
            std::string text;
            append_html_text(text, token.source.substr(0, 10 * longest_sentence));
            total_ = std::max(total_, bold_ ? count_in(trim_cell(text)) : 0);
            sentence_.append(" ").append(text);
        }
        bold_ = token.is(TokenKind::Open, "strong") || token.is(TokenKind::Open, "b");
        const bool is_tag = token.kind == TokenKind::Open || token.kind == TokenKind::Close;
        if (is_tag && !is_one_of(ascii_lower(token.name), "strong|b|span")) {
            finish_sentence();
        }
    }

    [[nodiscard]] double total() const {
        return total_;
    }

private:
    void finish_sentence() {
        const std::vector<std::string_view> words = split(sentence_, " ");
        if (!words.empty() && words.front() == "Displaying") {
            std::for_each(words.begin(), std::find(words.begin(), words.end(), "at"),
                          [this](auto word) { total_ = std::max(total_, count_in(word)); });
        }
        sentence_.clear();
    }

    std::string sentence_;
    bool bold_ = false;
    double total_ = 0;
};

/// Gathers the cells of each row. The first row of each table of issues is its header.
class IssueRows {
public:
    explicit IssueRows(const ReadRequest& request) : builder_(request) {}

    void start_table() {
        finish_row();
        columns_.clear();
    }

    void start_row(RowPlace place) {
        finish_row();
        place_ = place;
    }

    void start_cell(const MarkupToken& tag) {
        finish_cell();
        const std::string_view span = tag.attribute("colspan");
        span_ = 1;
        std::from_chars(span.data(), span.data() + span.size(), span_);
        span_ = std::clamp<std::size_t>(span_, 1, most_columns);
        cell_tag_ = tag;
        alternative_.clear();
        placeholder_ = false;
        cells_.emplace_back();
    }

    void add(const MarkupToken& token) {
        if (!cell_tag_) {
            return;
        }
        std::string& text = cells_.back();
        if (token.kind == TokenKind::Text) {
            append_html_text(text, token.source);
        } else if (token.is(TokenKind::Open, "img") && alternative_.empty()) {
            append_html_text(alternative_, token.attribute("alt"));
        } else if (token.is(TokenKind::Open, "em") && text.empty()) {
            // "Unresolved" and "Unassigned", in whatever language.
            placeholder_ = has_class(*cell_tag_, "resolution|assignee|reporter");
        } else if (is_one_of(ascii_lower(token.name), "br|p|div|li|td")) {
            append_html_text(text, " ");
        }
        check_cell_size(text.size(), place_.line);
    }

    void finish_cell() {
        if (!std::exchange(cell_tag_, std::nullopt)) {
            return;
        }
        // The printable view shows a type or a priority only as its icon.
        const std::string_view text = trim_cell(cells_.back());
        cells_.back() =
            placeholder_ ? "" : std::string(text.empty() ? trim_cell(alternative_) : text);
        cells_.resize(cells_.size() + span_ - 1);
        if (cells_.size() > most_columns) {
            refuse_column_count(place_.line);
        }
    }

    void finish_row() {
        finish_cell();
        if (cells_.empty()) {
            return;
        }
        if (columns_.empty()) {
            for (std::size_t i = 0; i < cells_.size(); ++i) {
                const std::string name = cells_[i].empty() ? unnamed_column(i) : cells_[i];
                columns_.push_back(builder_.column(name, i, place_.line));
            }
        } else if (cells_.size() != columns_.size()) {
            const bool extra = cells_.size() > columns_.size();
            builder_.skip(extra ? SkipReason::ExtraCells : SkipReason::MissingCells, place_.line);
        } else {
            builder_.start_row(place_);
            for (std::size_t i = 0; i < cells_.size(); ++i) {
                builder_.add(columns_[i], cells_[i]);
            }
        }
        cells_.clear();
    }

    [[nodiscard]] Table& table() {
        return builder_.table();
    }

private:
    TableBuilder builder_;
    /// For each position in a row, the table's column.
    std::vector<std::size_t> columns_;
    RowPlace place_{1, 0};
    std::vector<std::string> cells_;
    /// Set while the last of `cells_` is still being read.
    std::optional<MarkupToken> cell_tag_;
    std::size_t span_ = 1;
    std::string alternative_;
    bool placeholder_ = false;
};

/// Follows the page's tables. Descriptions bring tables of their own, not always well nested.
class IssuePage {
public:
    IssuePage(std::string_view text, const ReadRequest& request)
        : text_(text), scanner_(text), rows_(request) {}

    std::optional<Table> read() {
        for (MarkupToken token; scanner_.next(token);) {
            if (token.is(TokenKind::Open, "script") || token.is(TokenKind::Open, "style")) {
                scanner_.skip_to_close(ascii_lower(token.name));
            } else if (!follow_tables(token) && !follow_rows(token)) {
                add(token);
            }
        }
        if (depth_ > 0) {
            refuse_cut_export(line_at(text_, text_.size() - 1));
        }
        rows_.finish_row();
        rows_.table().paging.total = count_.total();
        return found_ ? std::optional(std::move(rows_.table())) : std::nullopt;
    }

private:
    bool follow_tables(const MarkupToken& token) {
        if (token.is(TokenKind::Open, "table") && token.attribute("id") == "issuetable") {
            if (depth_ > 0) {
                refuse_cut_export(scanner_.place_of(token).line);
            }
            count_.add(token);
            found_ = true;
            below_table_ = true;
            depth_ = 1;
            rows_.start_table();
            rows_.start_row(scanner_.place_of(token));
        } else if (token.is(TokenKind::Open, "table") && depth_ > 0) {
            ++depth_;
        } else if (token.is(TokenKind::Close, "table") && depth_ > 0) {
            --depth_;
        } else if (token.is(TokenKind::Close, "body") || token.is(TokenKind::Close, "html")) {
            // Another page of the export may follow.
            depth_ = 0;
            below_table_ = false;
        } else {
            return false;
        }
        return true;
    }

    bool follow_rows(const MarkupToken& token) {
        if (token.is(TokenKind::Open, "tr") &&
            (depth_ == 1 || (found_ && has_class(token, "issuerow")))) {
            depth_ = 1;
            rows_.start_row(scanner_.place_of(token));
            return true;
        }
        const bool cell = token.is(token.kind, "td") || token.is(token.kind, "th");
        if (!cell || depth_ != 1) {
            return false;
        }
        if (token.kind == TokenKind::Open) {
            rows_.start_cell(token);
        } else {
            rows_.finish_cell();
        }
        return true;
    }

    void add(const MarkupToken& token) {
        if (depth_ > 0) {
            rows_.add(token);
        } else if (!below_table_) {
            count_.add(token);
        }
    }

    std::string_view text_;
    MarkupScanner scanner_;
    IssueRows rows_;
    ResultCount count_;
    /// How many tables are open, counting from the table of issues.
    std::size_t depth_ = 0;
    bool found_ = false;
    bool below_table_ = false;
};

} // namespace

std::optional<Table> read_jira_html(std::string_view text, const ReadRequest& request) {
    std::optional<Table> table = IssuePage(text, request).read();
    if (table) {
        table->format = "HTML";
        table->decimal = DecimalHint::None;
    }
    return table;
}

} // namespace rpat::data
