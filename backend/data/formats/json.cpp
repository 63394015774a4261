#include "core/limits.h"
#include "data/detection/vocabulary.h"
#include "data/formats/grid.h"
#include "data/formats/json_rows.h"
#include "data/formats/readers.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <map>

namespace rpat::data {
namespace {

/// An iterator whose position outlives it, since the parser does not tell where it has got to.
struct SharedCursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char** position = nullptr;

    reference operator*() const {
        return **position;
    }
    SharedCursor& operator++() {
        ++*position;
        return *this;
    }
    bool operator==(const SharedCursor& other) const {
        return *position == *other.position;
    }
};

/// Whether an API page keeps its reports in the array at `path`.
bool is_page_list(std::string_view path) {
    for (const std::string_view suffix : {".nodes", ".edges"}) {
        if (path.ends_with(suffix)) {
            path.remove_suffix(suffix.size());
            return is_one_of(path.substr(path.rfind('.') + 1), "issues|search|workItems");
        }
    }
    return is_one_of(path,
                     "issues|bugs|items|value|values|workItems|results|records|rows|data|tickets|"
                     "result.bugs|data.issues|nodes|edges");
}

/// Makes each report a row, and each of its nested fields a column such as "labels[].name".
class JsonFlattener : public nlohmann::json::json_sax_t {
public:
    /// `list_path` names one more array to take the reports from.
    JsonFlattener(std::string_view text, const ReadRequest& request, std::string list_path)
        : text_(text), position_(text.data()), counted_to_(position_), rows_(request),
          list_path_(std::move(list_path)) {}

    void parse() {
        const char* end = text_.data() + text_.size();
        while (skip_between_documents()) {
            if (*position_ != '{' && *position_ != '[') {
                refuse_syntax("only objects and arrays can follow the first one");
            }
            nlohmann::json::sax_parse(SharedCursor{&position_}, SharedCursor{&end}, this,
                                      nlohmann::json::input_format_t::json, /*strict=*/false,
                                      /*ignore_comments=*/true);
        }
    }

    JsonRows& rows() {
        return rows_;
    }

    /// The arrays that the first report holds, with their lengths.
    [[nodiscard]] const std::map<std::string, std::size_t>& first_arrays() const {
        return first_arrays_;
    }

    bool null() override {
        return scalar("");
    }
    bool boolean(bool value) override {
        return scalar(value ? "true" : "false");
    }
    bool number_integer(number_integer_t value) override {
        return scalar(std::to_string(value));
    }
    bool number_unsigned(number_unsigned_t value) override {
        return scalar(std::to_string(value));
    }
    bool number_float(number_float_t /*value*/, const string_t& text) override {
        return scalar(text);
    }
    bool string(string_t& value) override {
        return scalar(trim_cell(value));
    }
    bool binary(binary_t& /*value*/) override {
        return true;
    }

    bool key(string_t& name) override {
        constexpr std::size_t longest_name = 200;
        Frame& frame = frames_.back();
        ++frame.members;
        path_.resize(frame.path_length);
        path_.append(frame.path_length == 0 ? "" : ".").append(name, 0, longest_name);
        return true;
    }

    bool start_object(std::size_t /*size*/) override {
        const bool report = in_list();
        if (report) {
            path_.clear();
            rows_.start({line()});
        }
        open(report ? Kind::Report : Kind::Object);
        return true;
    }

    bool end_object() override {
        const Frame frame = close();
        if (frame.kind == Kind::Object && frame.members == 0) {
            rows_.add(path_, "{}");
        } else if (frame.kind == Kind::Object) {
            rows_.finish_object(path_);
        } else if (frame.kind == Kind::Report && frame.members > 0) {
            if (!frames_.empty() || !rows_.discard_if_error()) {
                rows_.finish_report();
            }
        } else if (frame.kind == Kind::Page) {
            rows_.finish_page();
            in_page_ = false;
        }
        return true;
    }

    bool start_array(std::size_t /*size*/) override {
        if (in_list()) {
            open(Kind::List);
        } else if (!in_page_ &&
                   (path_ == list_path_ || (is_page_list(path_) && !rows_.is_dated()))) {
            start_page();
            open(Kind::List);
        } else {
            path_ += "[]";
            open(Kind::Array);
        }
        return true;
    }

    bool end_array() override {
        const Frame frame = close();
        if (frame.kind == Kind::Array && rows_.table().rows.empty() && first_arrays_.size() < 100) {
            first_arrays_.try_emplace(path_.substr(0, path_.size() - 2), frame.members);
        }
        if (frame.kind == Kind::Array) {
            path_.resize(path_.size() - 2);
        } else if (!in_list()) {
            path_ = page_path_;
        }
        if (frame.kind == Kind::List && frame.members == 0) {
            rows_.table().paging.merge({.has_last = true, .says_last = true});
        }
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        // The library's text runs "[id] parse error at ...: syntax error ... - cause; last read".
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash == std::string_view::npos ? cause.find(' ') + 1 : dash + 3);
        refuse_syntax(cause.substr(0, cause.find("; last read")));
    }

private:
    /// A List holds reports or pages. A Page is an object that turned out to hold a List.
    enum class Kind { List, Page, Report, Object, Array };

    struct Frame {
        Kind kind;
        std::size_t path_length;
        std::size_t members = 0;
    };

    [[noreturn]] void refuse_syntax(std::string_view cause) {
        refuse_line(line(), "invalid-json",
                    fmt::format("The JSON is broken on this line: {}. If the file was cut short, "
                                "or holds more than the JSON, export it again.",
                                cause.substr(0, 120)));
    }

    bool skip_between_documents() {
        const std::string_view rest = without_json_asides(text_.substr(offset()));
        position_ = rest.data();
        return !rest.empty();
    }

    [[nodiscard]] std::size_t offset() const {
        return static_cast<std::size_t>(position_ - text_.data());
    }

    int line() {
        line_ += count_line_ends(std::string_view(counted_to_, position_ - counted_to_));
        counted_to_ = position_;
        return line_;
    }

    [[nodiscard]] bool in_list() const {
        return frames_.empty() || frames_.back().kind == Kind::List;
    }

    void open(Kind kind) {
        if (frames_.size() == limits::json_depth) {
            refuse_line(line(), "json-too-deep",
                        fmt::format("The JSON is nested deeper than the limit of {} levels.",
                                    limits::json_depth));
        }
        count_element();
        frames_.push_back({kind, path_.size()});
    }

    Frame close() {
        const Frame frame = frames_.back();
        frames_.pop_back();
        path_.resize(frame.path_length);
        return frame;
    }

    void count_element() {
        if (!frames_.empty() &&
            (frames_.back().kind == Kind::Array || frames_.back().kind == Kind::List)) {
            ++frames_.back().members;
        }
    }

    bool scalar(std::string_view value) {
        if (value.size() > limits::cell_bytes) {
            check_cell_size(value.size(), line());
        }
        count_element();
        if (!in_list()) {
            rows_.add(path_, value);
            return true;
        }
        if (frames_.size() > 1 && frames_[frames_.size() - 2].kind == Kind::List) {
            refuse_line(line(), "unsupported-format",
                        "The JSON holds arrays of bare values, which do not say what each value "
                        "is. Give an array of objects with named fields.");
        }
        path_ = in_page_ ? page_path_ : unnamed_column(0);
        rows_.start({line()});
        rows_.add(path_, value);
        rows_.finish_report();
        return true;
    }

    void start_page() {
        rows_.start_page(path_);
        page_path_ = path_;
        in_page_ = true;
        for (Frame& frame : frames_) {
            frame.kind = frame.kind == Kind::Report ? Kind::Page : frame.kind;
        }
    }

    std::string_view text_;
    const char* position_;
    const char* counted_to_;
    int line_ = 1;
    JsonRows rows_;
    std::string list_path_;

    std::vector<Frame> frames_;
    std::string path_;
    std::string page_path_;
    bool in_page_ = false;
    std::map<std::string, std::size_t> first_arrays_;
};

/// Where a lone object with no date of its own keeps the reports: in its only array of any length.
std::optional<std::string> list_inside(JsonFlattener& lone) {
    const auto& columns = lone.rows().table().columns;
    if (lone.rows().table().rows.size() != 1 ||
        std::any_of(columns.begin(), columns.end(),
                    [](const auto& column) { return role_of(column.key()) == Role::Created; })) {
        return std::nullopt;
    }
    std::vector<std::string> paths;
    for (const auto& [path, length] : lone.first_arrays()) {
        if (length > 1 && path.find("[]") == std::string::npos) {
            paths.push_back(path);
        }
    }
    if (paths.size() > 1) {
        refuse("data.file", "unsupported-format",
               fmt::format("The JSON holds several arrays: {}. Give one array, with an object for "
                           "each failure or period.",
                           some_in_quotes(paths)));
    }
    return paths.empty() ? std::nullopt : std::optional(paths.front());
}

Table table_of(JsonRows& gathered) {
    Table table = std::move(gathered.table());
    table.format = "JSON";
    table.nested_names = true;
    return table;
}

} // namespace

std::string_view without_json_asides(std::string_view text) {
    while (true) {
        // The last four bytes are the record separator and a byte-order mark.
        text.remove_prefix(
            std::min(text.find_first_not_of(" \t\r\n,\x1E\xEF\xBB\xBF"), text.size()));
        if (!text.starts_with("//") && !text.starts_with("# ") && !text.starts_with("```")) {
            return text;
        }
        text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
    }
}

Table read_json(std::string_view text, const ReadRequest& request) {
    JsonFlattener first(text, request, "");
    first.parse();
    const auto list_path = list_inside(first);
    if (!list_path) {
        return table_of(first.rows());
    }
    JsonFlattener second(text, request, *list_path);
    second.parse();
    return table_of(second.rows());
}

} // namespace rpat::data
