#pragma once

#include "data/extract/people.h"
#include "data/used_columns.h"

namespace rpat::data {

/// The columns of an extract. They keep the export's headers and words, so that the same settings
/// and the same tracker's rules apply to them.
class ExtractColumns {
public:
    /// `loading` and `rows` must outlive this.
    ExtractColumns(Loading& loading, const std::vector<std::size_t>& rows);

    [[nodiscard]] const std::deque<TableColumn>& columns() const {
        return extract_.columns;
    }

    /// The headers of those that hold numbers or dates.
    [[nodiscard]] const std::set<std::string>& quantities() const {
        return quantities_;
    }

    /// Whether the column that a setting names now holds numbers for people.
    [[nodiscard]] bool holds_people(const std::string& name) const;

    /// The filter that picks the same rows of the extract.
    [[nodiscard]] Filter as_extracted(Filter filter) const;

private:
    /// What one column is used for.
    struct Plan {
        const TableColumn* source = nullptr;
        std::set<UsedColumn::Use> uses;
        /// The values that filters name, as `filter_spelling` gives them.
        std::set<std::string> named;
        bool of_people = false;
        /// Whether only some of its values are kept, since it may hold any text.
        bool sifted = false;
        PersonNumbers numbers;
    };

    void make_plans();
    [[nodiscard]] const Plan* plan_for(const std::string& name) const;
    [[nodiscard]] bool is_person(const Plan& plan, std::string_view value) const;
    [[nodiscard]] std::string header_for(const Plan& plan) const;
    [[nodiscard]] static std::vector<std::string_view>
    kept_values(const Plan& plan, std::string_view cell, bool component_labels);
    void add_dates(const Plan& plan, TableColumn& target);
    void add_values(Plan& plan, TableColumn& target);
    void add_tracker_headers();

    Loading& loading_;
    const std::vector<std::size_t>& rows_;
    std::vector<Plan> plans_;
    /// Everyone in a column of people.
    std::set<std::string> people_;
    Table extract_;
    std::set<std::string> quantities_;
};

} // namespace rpat::data
