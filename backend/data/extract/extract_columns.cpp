#include "data/extract/extract_columns.h"

#include "data/columns.h"
#include "data/detection/evidence.h"
#include "data/detection/report_kind.h"
#include "data/detection/tracker_columns.h"
#include "data/history/date_column.h"
#include "data/history/filters.h"
#include "data/text/release_name.h"
#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat::data {
namespace {

using ExtractUse = UsedColumn::Use;

/// ISO 8601, in the zone that it was written in, which says on what day it was.
std::string extract_date(const ReportDate& date) {
    if (!date.has_clock) {
        return format_date(date.instant);
    }
    const double micros = std::round((date.instant + 60.0 * date.zone_minutes) * 1e6);
    const double whole = std::floor(micros / 1e6);
    std::string text = format_instant(whole);
    text.pop_back();
    if (const double fraction = micros - whole * 1e6; fraction > 0) {
        text += fmt::format(".{:06.0f}", fraction);
        text.erase(text.find_last_not_of('0') + 1);
    }
    const int zone = std::abs(date.zone_minutes);
    return zone == 0 ? text + 'Z'
                     : fmt::format("{}{}{:02}:{:02}", text, date.zone_minutes < 0 ? '-' : '+',
                                   zone / 60, zone % 60);
}

/// Whether a column's values are picked from a short list, and so are no free text.
bool is_chosen_from_list(const TableColumn& column) {
    const std::optional<Role> role = role_of(column.key());
    return role == Role::Type || role == Role::Priority || role == Role::Severity ||
           role == Role::Status || role == Role::Resolution;
}

} // namespace

ExtractColumns::ExtractColumns(Loading& loading, const std::vector<std::size_t>& rows)
    : loading_(loading), rows_(rows) {
    make_plans();
    const bool dated = loading.settings().shape == DataShape::Dates;
    for (Plan& plan : plans_) {
        loading.check_cancelled();
        TableColumn& target = extract_.columns.emplace_back(header_for(plan));
        const bool is_quantity = plan.uses.contains(ExtractUse::Failures) ||
                                 plan.uses.contains(ExtractUse::PeriodEnds) ||
                                 plan.uses.contains(ExtractUse::Effort) ||
                                 plan.uses.contains(ExtractUse::Closed);
        if (is_quantity) {
            quantities_.insert(target.name());
        }
        if (dated && is_quantity) {
            add_dates(plan, target);
        } else {
            add_values(plan, target);
        }
    }
    add_tracker_headers();
}

void ExtractColumns::make_plans() {
    const Table& table = loading_.table();
    std::vector<UsedColumn> used = used_columns(loading_);
    // The type shows that these are defects, and a category what a team's own status means.
    used.push_back({detected_column(loading_, Role::Type)});
    if (const auto* status = optional_column(table, loading_.settings().status, "data.status")) {
        used.push_back({status_categories(loading_, *status)});
    }
    std::erase_if(used, [](const UsedColumn& one) { return one.column == nullptr; });

    for (const UsedColumn& one : used) {
        const auto known = std::find_if(plans_.begin(), plans_.end(), [&one](const Plan& plan) {
            return plan.source == one.column;
        });
        Plan& plan = known != plans_.end() ? *known : plans_.emplace_back();
        plan.source = one.column;
        plan.uses.insert(one.use);
    }
    const std::vector<Filter> filters = all_filters(loading_);
    for (Plan& plan : plans_) {
        const TableColumn& source = *plan.source;
        for (const Filter& filter : filters) {
            if (find_column(table, filter.column) == &source) {
                std::transform(filter.values.begin(), filter.values.end(),
                               std::inserter(plan.named, plan.named.end()), filter_spelling);
            }
        }
        const bool filters_only =
            plan.uses.count(ExtractUse::Where) + plan.uses.count(ExtractUse::Exclude) ==
            plan.uses.size();
        const bool may_be_people = filters_only || plan.uses.contains(ExtractUse::Component);
        plan.of_people =
            plan.uses.contains(ExtractUse::Person) || (may_be_people && names_people(source));
        plan.sifted =
            role_of(source.key()) == Role::Labels || (filters_only && !is_chosen_from_list(source));
    }
    for (const TableColumn& column : table.columns) {
        if (!filters.empty() && names_people(column)) {
            for (const std::string_view cell : levels_of(table, column).cells) {
                for (const std::string_view name : values_in(column, cell)) {
                    people_.insert(filter_spelling(name));
                }
            }
        }
    }
}

const ExtractColumns::Plan* ExtractColumns::plan_for(const std::string& name) const {
    const TableColumn* source = find_named(loading_.table(), name);
    const auto found = std::find_if(plans_.begin(), plans_.end(),
                                    [source](const Plan& plan) { return plan.source == source; });
    return found != plans_.end() ? &*found : nullptr;
}

bool ExtractColumns::holds_people(const std::string& name) const {
    const Plan* plan = plan_for(name);
    return plan != nullptr && plan->of_people;
}

/// A filter may name a person in any column, such as a team's own field or a label.
bool ExtractColumns::is_person(const Plan& plan, std::string_view value) const {
    if (is_missing(value) || plan.of_people || !plan.sifted) {
        return plan.of_people && !is_missing(value);
    }
    const std::string spelling = filter_spelling(value);
    return plan.named.contains(spelling) && kind_named(value) == ReportKind::Unknown &&
           (people_.contains(spelling) || spelling.find('@') != std::string::npos);
}

Filter ExtractColumns::as_extracted(Filter filter) const {
    const Plan* plan = plan_for(filter.column);
    for (std::string& value : filter.values) {
        if (plan != nullptr && is_person(*plan, value)) {
            value = plan->numbers.find(value);
        }
    }
    return filter;
}

/// A unit that stood above the table moves into the header.
std::string ExtractColumns::header_for(const Plan& plan) const {
    const std::string& name = plan.source->name();
    const std::string& unit = loading_.table().unit;
    const std::optional<DataShape> shape = loading_.settings().shape;
    const bool timed = shape == DataShape::Intervals || shape == DataShape::Times;
    const bool has_times =
        plan.uses.contains(timed ? ExtractUse::Failures : ExtractUse::PeriodEnds);
    return has_times && !unit.empty() && !time_unit_of_header(name)
               ? fmt::format("{} ({})", name, unit)
               : name;
}

void ExtractColumns::add_dates(const Plan& plan, TableColumn& target) {
    const TableColumn& source = *plan.source;
    const std::vector<ReportDate> dates = plan.uses.contains(ExtractUse::Failures)
                                              ? read_dates(loading_, source)
                                              : read_later_dates(loading_, source);
    for (std::size_t place = 0; place < rows_.size(); ++place) {
        const ReportDate& date = dates[rows_[place]];
        if (date.readable && !date.names_period) {
            target.add(place, extract_date(date));
        } else if (!is_missing(source[rows_[place]])) {
            target.add(place, "not a date");
        }
    }
}

std::vector<std::string_view> ExtractColumns::kept_values(const Plan& plan, std::string_view cell,
                                                          bool component_labels) {
    std::vector<std::string_view> values = values_in(*plan.source, cell);
    if (!plan.sifted && !plan.of_people) {
        // A cell's own punctuation stays, since it may be a decimal comma or part of a name.
        return split(cell, {&value_separator, 1});
    }
    if (values.size() > 1 && plan.named.contains(filter_spelling(cell))) {
        return {cell};
    }
    const std::string_view first = values.empty() ? "" : values.front();
    const bool had_values = !values.empty();
    std::erase_if(values, [&](std::string_view value) {
        if (plan.named.contains(filter_spelling(value))) {
            return false;
        }
        if (plan.of_people) {
            return plan.sifted || value != first;
        }
        const auto release =
            plan.uses.contains(ExtractUse::Release) ? release_named(value) : std::nullopt;
        const bool component = plan.uses.contains(ExtractUse::Component) &&
                               (!component_labels || is_component_label(value));
        return !component && !(release && release->series.empty()) &&
               !plan.uses.contains(ExtractUse::Attribute) &&
               !plan.uses.contains(ExtractUse::Status);
    });
    // A filter may ask for blank cells, which this one was not.
    if (values.empty() && had_values && plan.named.contains("")) {
        return {"other"};
    }
    return values;
}

void ExtractColumns::add_values(Plan& plan, TableColumn& target) {
    const TableColumn& source = *plan.source;
    const TableColumn* ids = optional_column(loading_.table(), loading_.settings().id, "data.id");
    const bool component_labels = plan.sifted && plan.uses.contains(ExtractUse::Component) &&
                                  any_value(source, is_component_label);
    for (std::size_t place = 0; place < rows_.size(); ++place) {
        const std::size_t row = rows_[place];
        for (const std::string_view value : kept_values(plan, source[row], component_labels)) {
            if (is_person(plan, value)) {
                target.add(place, plan.numbers.assign(value, ids != nullptr ? (*ids)[row] : "",
                                                      place + 1));
            } else {
                target.add(place, value);
            }
        }
    }
}

/// A tracker is known by its headers, so as many others are kept, without cells, as that takes.
void ExtractColumns::add_tracker_headers() {
    const std::size_t filled = extract_.columns.size();
    if (&recognise_tracker(extract_) == &loading_.tracker()) {
        return;
    }
    for (const TableColumn& column : loading_.table().columns) {
        if (!meanings_of(column.key()).empty() && find_column(extract_, column.name()) == nullptr) {
            extract_.columns.emplace_back(column.name());
        }
    }
    for (std::size_t left = extract_.columns.size(); left > filled; --left) {
        const auto first = extract_.columns.begin() + static_cast<std::ptrdiff_t>(filled);
        TableColumn spared = *first;
        extract_.columns.erase(first);
        if (&recognise_tracker(extract_) != &loading_.tracker()) {
            extract_.columns.push_back(std::move(spared));
        }
    }
}

} // namespace rpat::data
