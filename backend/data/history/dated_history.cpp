#include "core/text.h"
#include "data/detection/vocabulary.h"
#include "data/history/attributes.h"
#include "data/history/date_column.h"
#include "data/history/filters.h"
#include "data/history/histories.h"
#include "data/history/queue.h"
#include "data/history/releases.h"
#include "data/history/time_axis.h"
#include "data/refusal.h"
#include "data/text/date.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat::data {
namespace {

void skip_undated(Loading& loading, const TableColumn& column,
                  const std::vector<ReportDate>& dates) {
    std::vector<std::size_t> missing;
    std::vector<std::size_t> unreadable;
    for (const std::size_t row : loading.kept_rows()) {
        if (!dates[row].readable || dates[row].names_period) {
            (is_missing(column[row]) ? missing : unreadable).push_back(row);
        }
    }
    if (loading.skip(missing, SkipReason::NoDate) > 0) {
        loading.report(loading.at_cell(
            Severity::Warning, "skipped-rows",
            fmt::format("Skipped {} with no date in {} ({}).", rows_in_words(missing.size()),
                        in_quotes(column.name()), loading.lines_of(missing)),
            column, missing.front()));
    }
    if (unreadable.empty()) {
        return;
    }
    const std::size_t first = unreadable.front();
    // A slip or two can be skipped. More means that a spelling is not understood.
    const bool tolerable =
        column.setting.empty() && (unreadable.size() * 10 <= loading.account().used ||
                                   (unreadable.size() == 1 && loading.account().used > 3));
    const std::string lines = loading.lines_of(unreadable);
    loading.report(loading.at_cell(
        tolerable ? Severity::Warning : Severity::Error, "unreadable-date",
        fmt::format("{} in {} cannot be read as a date. {} {}{}. Write dates as in 2024-03-01 "
                    "14:05, or describe them in data.date_format.",
                    in_quotes(column[first]), in_quotes(column.name()),
                    tolerable ? "Skipped" : "This affects", rows_in_words(unreadable.size()),
                    lines.empty() ? "" : " (" + lines + ")"),
        column, first));
    loading.skip(unreadable, SkipReason::UnreadableDate);
}

DatedReports sorted_reports(Loading& loading, const TableColumn& column) {
    const std::vector<ReportDate> dates = read_dates(loading, column);
    skip_undated(loading, column, dates);
    skip_repeated_rows(loading, [&dates](std::size_t row) { return dates[row].instant; });
    return oldest_first(loading, dates, loading.kept_rows());
}

/// Puts each of a day's n reports that have no time in the middle of its n-th of the day.
/// Returns how many were moved.
std::size_t spread_over_days(DatedReports& reports) {
    std::size_t moved = 0;
    for (auto first = reports.begin(); first != reports.end();) {
        const double day = first->instant;
        const auto last = std::find_if(first, reports.end(), [day](const DatedReport& report) {
            return report.has_clock || report.instant != day;
        });
        const double share = seconds_per_day / static_cast<double>(std::max(last - first, 1L));
        for (auto report = first; report != last; ++report, ++moved) {
            report->instant += (static_cast<double>(report - first) + 0.5) * share;
        }
        first = std::max(last, first + 1);
    }
    if (moved > 0 && moved < reports.size()) {
        std::stable_sort(reports.begin(), reports.end(),
                         [](const auto& a, const auto& b) { return a.instant < b.instant; });
    }
    return moved;
}

/// Drops the reports outside the window, and returns those that came before it.
DatedReports cut_to_window(Loading& loading, DatedReports& reports, const Window& window) {
    const std::string last = reports.empty() ? "" : format_date(reports.back().instant);
    std::vector<std::size_t> early;
    std::vector<std::size_t> late;
    for (const DatedReport& report : reports) {
        if (window.start && report.instant < *window.start) {
            early.push_back(report.row);
        } else if (window.is_past_end(report.instant)) {
            late.push_back(report.row);
        }
    }
    std::sort(early.begin(), early.end());
    std::sort(late.begin(), late.end());
    loading.cut_off(early, "start");
    if (loading.cut_off(late, "end") > 0) {
        loading.report(info_at("data.end", "end-before-last-failure",
                               fmt::format("`end` comes before the last report ({}), which leaves "
                                           "out {}.",
                                           last, rows_in_words(late.size()))));
    }
    DatedReports before(reports.begin(), reports.begin() + std::ssize(early));
    std::erase_if(reports, [&](const DatedReport& report) { return !loading.is_kept(report.row); });
    return before;
}

/// One mistyped year stretches the history, and turns the trend with it.
void warn_of_stray_date(Loading& loading, const TableColumn& column, const DatedReports& reports) {
    constexpr double year = 365 * seconds_per_day;
    constexpr std::size_t fewest = 5;
    if (reports.size() < fewest) {
        return;
    }
    const double span = reports.back().instant - reports.front().instant;
    const auto check = [&](const DatedReport& outer, const DatedReport& inner, const char* key) {
        const double gap = std::abs(outer.instant - inner.instant);
        if (gap > 0.8 * year && gap > 2 * (span - gap)) {
            loading.report(loading.at_cell(
                Severity::Warning, "stray-date",
                fmt::format("This report, of {}, is {} from any other, and sways every result. "
                            "Mend its date, or leave it out with data.{}.",
                            format_date(outer.instant),
                            format_duration(gap / seconds_per_day, "days"), key),
                column, outer.row));
        }
    };
    check(reports.front(), reports[1], "start");
    check(reports.back(), reports[reports.size() - 2], "end");
}

/// Days and weeks run from `start`, and months by the calendar. The last period stops at `end`.
PeriodCounts count_by_calendar(const DatedReports& reports, Period period, const Calendar& calendar,
                               double end) {
    const double length = period == Period::Week ? 7 * seconds_per_day : seconds_per_day;
    PeriodCounts grouped;
    auto next = reports.begin();
    for (double boundary = calendar.origin; boundary < end;) {
        boundary =
            period == Period::Month ? month_start(boundary, 1) : day_start(boundary) + length;
        const auto after = std::find_if(next, reports.end(), [&](const DatedReport& report) {
            return report.instant >= boundary && boundary < end;
        });
        grouped.period_ends.push_back(calendar.time_of(std::min(boundary, end)));
        grouped.counts.push_back(static_cast<double>(after - next));
        next = after;
    }
    return grouped;
}

} // namespace

History history_of_dates(Loading& loading, const TableColumn& column) {
    DataSettings& settings = loading.settings();
    const Window window = calendar_window(settings);
    const double scale = seconds_per_unit(settings);
    if (names_later_date(column.key()) && column.setting.empty()) {
        loading.report(warning_at(
            "data.dates", "not-the-opened-date",
            fmt::format("{} does not look like the date on which a report was opened. The models "
                        "need to know when failures were found, not when they were dealt with.",
                        in_quotes(column.name()))));
    }
    DatedReports reports = sorted_reports(loading, column);
    const std::size_t spread = spread_over_days(reports);
    const bool dates_only = spread == reports.size();
    if (spread > 0) {
        loading.assume(
            fmt::format("Reports with no time of day ({}) are spread evenly over their "
                        "day.",
                        dates_only ? "all" : format_number(static_cast<double>(spread))));
    }
    History data{.unit = settings.unit};
    const double last_opened = reports.empty() ? 0 : reports.back().instant;
    const DatedReports early = cut_to_window(loading, reports, window);
    data.before_start = early.size();
    if (reports.empty() && !(window.start && window.end)) {
        return data;
    }
    warn_of_stray_date(loading, column, reports);

    const double start = window.start ? *window.start : day_start(reports.front().instant);
    const double end =
        window.end ? *window.end : day_start(reports.back().instant) + seconds_per_day;
    data.calendar = Calendar{start, scale};
    data.end = (end - start) / scale;
    data.times.emplace().reserve(reports.size());
    std::vector<std::size_t> rows;
    rows.reserve(reports.size());
    for (const DatedReport& report : reports) {
        data.times->push_back((report.instant - start) / scale);
        rows.push_back(report.row);
    }
    if (!dates_only && !window.start) {
        data.observed_from = data.times->front();
    }
    if (!dates_only && !window.end) {
        data.observed_until = data.times->back();
    }
    if (settings.period || dates_only) {
        data.counts =
            count_by_calendar(reports, settings.period.value_or(Period::Day), *data.calendar, end);
    }
    data.attributes = read_attributes(loading, rows);
    data.attributes.releases = releases_of(loading, reports, *data.calendar);
    reports.insert(reports.begin(), early.begin(), early.end());
    data.queue = queue_of(loading, reports, data, last_opened);
    return data;
}

} // namespace rpat::data
