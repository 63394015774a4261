#include "data/history/time_axis.h"

#include "data/columns.h"
#include "data/refusal.h"
#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <cmath>

namespace rpat::data {
namespace {

Window checked_window(Window window) {
    if (window.start && window.end && *window.end <= *window.start) {
        refuse("data.end", "end-before-start", "`end` must come after `start`.");
    }
    return window;
}

std::optional<double> elapsed_moment(const std::optional<Moment>& moment, std::string_view name) {
    constexpr double latest = 1e40;
    if (!moment) {
        return std::nullopt;
    }
    const std::string key = fmt::format("data.{}", name);
    if (moment->kind != Moment::Kind::Number) {
        refuse(key, "date-for-undated-data",
               fmt::format("The data has no dates, so `{}` must be a number: the time since "
                           "testing began.",
                           name));
    }
    if (!(moment->value >= 0 && moment->value < latest)) {
        refuse(key, "value-out-of-range",
               fmt::format("`{}` is the time since testing began, so it cannot be {}.", name,
                           moment->value));
    }
    return moment->value;
}

std::optional<double> calendar_moment(const std::optional<Moment>& moment, std::string_view name) {
    if (moment && moment->kind == Moment::Kind::Number) {
        refuse(fmt::format("data.{}", name), "number-for-dated-data",
               fmt::format("The data has dates, so `{0}` must be a date too, as in {0} = "
                           "2024-06-01.",
                           name));
    }
    return moment ? std::optional(moment->value) : std::nullopt;
}

std::optional<TimeUnit> unit_of_file(const Table& table, const TableColumn& column) {
    const bool numbers_periods =
        is_one_of(column.key(),
                  "period|periodnumber|testperiod|testinterval|intervalnumber|sprint|iteration");
    if (holds_durations(column)) {
        return time_unit_named("hours");
    }
    if (const auto unit = unit_in_cells(column)) {
        return unit;
    }
    if (const auto unit = time_unit_of_header(column.name())) {
        return unit;
    }
    return numbers_periods || !column.setting.empty() ? std::nullopt : time_unit_named(table.unit);
}

} // namespace

Window elapsed_window(const DataSettings& settings) {
    if (settings.period) {
        refuse("data.period", "period-for-undated-data",
               "`period` groups dated reports by the calendar, but this data has no dates. Remove "
               "it. To name the unit of time, use `unit`.");
    }
    return checked_window(
        {elapsed_moment(settings.start, "start"), elapsed_moment(settings.end, "end")});
}

Window calendar_window(const DataSettings& settings) {
    Window window{calendar_moment(settings.start, "start"), calendar_moment(settings.end, "end")};
    if (window.end && settings.end && settings.end->kind == Moment::Kind::Date) {
        *window.end += seconds_per_day;
        window.includes_end = false;
    }
    return checked_window(window);
}

double unit_factor(Loading& loading, const TableColumn& column) {
    std::string& unit = loading.settings().unit;
    const auto own = unit_of_file(loading.table(), column);
    if (!own) {
        return 1;
    }
    if (unit.empty()) {
        unit = own->name;
        if (loading.settings().effort.empty()) {
            loading.assume(fmt::format("The file gives its times in {}.", unit));
        }
        return 1;
    }
    // "CPU seconds" and "working days" only say which seconds or days are meant.
    const auto qualified = time_unit_of_header(unit);
    const auto wanted = time_unit_named(unit);
    if ((qualified && qualified->name == own->name) || (wanted && wanted->name == own->name)) {
        return 1;
    }
    if (!wanted) {
        refuse("data.unit", "unit-mismatch",
               fmt::format("The file gives its times in {}, which cannot be converted to {}. "
                           "Remove `unit`, or name a unit of time such as \"hours\".",
                           own->name, in_quotes(unit)),
               {set_key(fmt::format("Use {}", own->name), "data.unit", std::string(own->name))});
    }
    loading.assume(fmt::format("The file's {} are converted to {}.", own->name, wanted->name));
    return own->seconds / wanted->seconds;
}

double seconds_per_unit(DataSettings& settings) {
    const auto unit = time_unit_named(settings.unit.empty() ? "days" : settings.unit);
    if (!unit) {
        refuse("data.unit", "unknown-unit",
               fmt::format("Dates cannot be converted to {}. Use \"seconds\", \"minutes\", "
                           "\"hours\", \"days\", \"weeks\", \"months\" or \"years\".",
                           in_quotes(settings.unit)),
               {set_key("Use days", "data.unit", "days")});
    }
    settings.unit = unit->name;
    return unit->seconds;
}

bool nearly_equal(double a, double b) {
    return std::abs(a - b) <= 1e-11 * std::abs(b);
}

} // namespace rpat::data
