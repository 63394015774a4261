#pragma once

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

    /// Drops the fields gathered, but for a page's count of all reports.
    void discard_page_fields();

    /// Whether the fields gathered include a date of opening, as those of a page do not.
    [[nodiscard]] bool is_dated() const;

    /// The most reports that any page says there are.
    [[nodiscard]] double declared_total() const {
        return declared_total_;
    }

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
    double declared_total_ = 0;
};

} // namespace rpat::data
