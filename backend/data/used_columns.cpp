#include "data/used_columns.h"

#include "data/columns.h"

#include <algorithm>

namespace rpat::data {

std::vector<ColumnSetting> column_settings(const DataSettings& settings,
                                           const TrackerSettings& tracker) {
    using enum UsedColumn::Use;
    std::vector<ColumnSetting> named;
    const auto add = [&named](const Column& setting, UsedColumn::Use use) {
        if (const auto* name = std::get_if<std::string>(&setting);
            name != nullptr && !name->empty()) {
            named.push_back({*name, use});
        }
    };
    const auto add_filters = [&add](const std::vector<Filter>& filters, UsedColumn::Use use) {
        for (const Filter& filter : filters) {
            add(filter.column, use);
        }
    };

    add(settings.id, Id);
    add(settings.period_ends.value_or(Column{}), PeriodEnds);
    add(settings.values, Failures);
    for (const Column& column : settings.effort) {
        add(column, Effort);
    }
    add(settings.closed, Closed);
    add(settings.status, Status);
    add(settings.resolution, Resolution);
    add(settings.severity, Attribute);
    add(settings.component, Component);
    add(settings.found_in, Release);
    add(settings.os, Attribute);
    add(settings.reporter, Person);
    add(settings.assignee, Person);
    add_filters(settings.where, Where);
    add_filters(tracker.backlog_where, Where);
    add_filters(settings.exclude, Exclude);
    add_filters(tracker.backlog_exclude, Exclude);
    return named;
}

std::vector<UsedColumn> used_columns(Loading& loading) {
    using enum UsedColumn::Use;
    const Table& table = loading.table();
    std::vector<UsedColumn> used;
    for (const auto& [name, use] :
         column_settings(loading.settings(), loading.tracker_settings())) {
        used.push_back({find_column(table, name), use});
    }
    if (loading.settings().shape == DataShape::Counts) {
        // A period may have a row for each of these.
        const auto filters = std::find_if(used.begin(), used.end(), [](const UsedColumn& one) {
            return one.use == Where || one.use == Exclude;
        });
        used.insert(filters, {{column_for(table, Role::Severity), Attribute},
                              {column_for(table, Role::Component), Component}});
    }
    std::erase_if(used, [](const UsedColumn& one) {
        return one.column == nullptr || !one.column->setting.empty();
    });
    return used;
}

} // namespace rpat::data
