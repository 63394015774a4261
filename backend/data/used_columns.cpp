#include "data/used_columns.h"

#include "data/columns.h"

namespace rpat::data {

std::vector<UsedColumn> used_columns(Loading& loading) {
    using enum UsedColumn::Use;
    const Table& table = loading.table();
    const DataSettings& settings = loading.settings();
    const TrackerSettings& tracker = loading.tracker_settings();

    std::vector<UsedColumn> used;
    const auto add = [&used](const TableColumn* column, UsedColumn::Use use) {
        if (column != nullptr && column->setting.empty()) {
            used.push_back({column, use});
        }
    };
    const auto add_named = [&](const Column& setting, UsedColumn::Use use) {
        const auto* name = std::get_if<std::string>(&setting);
        add(name != nullptr && !name->empty() ? find_column(table, *name) : nullptr, use);
    };
    const auto add_filters = [&](const std::vector<Filter>& filters, UsedColumn::Use use) {
        for (const Filter& filter : filters) {
            add_named(filter.column, use);
        }
    };

    add_named(settings.id, Id);
    add_named(settings.period_ends.value_or(Column{}), PeriodEnds);
    add_named(settings.values, Failures);
    for (const Column& column : settings.effort) {
        add_named(column, Effort);
    }
    add_named(settings.closed, Closed);
    add_named(settings.status, Status);
    add_named(settings.resolution, Resolution);
    add_named(settings.severity, Attribute);
    add_named(settings.component, Component);
    add_named(settings.found_in, Release);
    add_named(settings.os, Attribute);
    add_named(settings.reporter, Person);
    add_named(settings.assignee, Person);
    if (settings.shape == DataShape::Counts) {
        // A period may have a row for each of these.
        add(column_for(table, Role::Severity), Attribute);
        add(column_for(table, Role::Component), Component);
    }
    add_filters(settings.where, Where);
    add_filters(tracker.backlog_where, Where);
    add_filters(settings.exclude, Exclude);
    add_filters(tracker.backlog_exclude, Exclude);
    return used;
}

} // namespace rpat::data
