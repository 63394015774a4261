#pragma once

#include "data/formats/page_marks.h"
#include "data/table.h"

namespace rpat::data {

/// Gathers the fields of each JSON object into a row. They are held back until the object ends,
/// since it may yet prove to be a page of reports, whose own fields are no columns.
class JsonRows {
public:
    explicit JsonRows(const ReadRequest& request) : builder_(request) {}

    void start(RowPlace place);
    void add(const std::string& path, std::string_view value);

    /// Makes the fields gathered a row.
    void finish_report();

    /// Ends the nested object at `path`. An entry in a list of custom fields gets a column.
    void finish_object(std::string_view path);

    /// The fields gathered prove to be those of a page, which has its reports at `list_path`.
    void start_page(std::string_view list_path);
    void finish_page();

    /// Drops the fields gathered if they are the tracker's error message, in place of a later page.
    bool discard_if_error();

    /// Whether the fields gathered include a date of opening, as those of a page do not.
    [[nodiscard]] bool is_dated() const;

    [[nodiscard]] Table& table() {
        return builder_.table();
    }

private:
    struct Field {
        std::string path;
        std::string value;
    };

    TableBuilder builder_;
    RowPlace place_;
    std::vector<Field> fields_;
    /// For each path in `fields_`, its place there.
    std::unordered_map<std::string, std::size_t> gathered_;
    std::unordered_map<std::string, std::size_t> columns_;
    /// Of the custom field that is being read.
    std::string custom_name_;
    std::vector<std::string> custom_values_;
    std::optional<PageMarks> page_;

    void gather(const std::string& path, std::string_view value, bool listed);
    void read_page_fields();
    void clear_fields();
};

} // namespace rpat::data
