#include "data/history/close_dates.h"

#include "data/columns.h"
#include "data/detection/tracker_columns.h"
#include "data/refusal.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace rpat::data {
namespace {

void check_close_column(Loading& loading, const TableColumn& column) {
    if (!could_hold_close_dates(loading, column)) {
        refuse("data.closed", "unreadable-date",
               fmt::format("{} holds no dates. Name the column that says when each report was "
                           "closed. One that says whether it is closed goes in data.status.",
                           in_quotes(column.name())));
    }
    if (find_named(loading.table(), loading.settings().values) == &column) {
        refuse("data.closed", "not-the-close-date",
               fmt::format("{} is the date on which each report was opened, so every report would "
                           "count as closed at once. Name the column of close dates.",
                           in_quotes(column.name())));
    }
    if (mentions(column.key(), "updat|chang|modif|due") && !mentions(column.key(), "stat")) {
        loading.report(warning_at(
            "data.closed", "not-the-close-date",
            fmt::format("{} does not look like the date on which a report was closed. If it is "
                        "not, the pace of closing is wrong, and without a status so is the number "
                        "of open reports.",
                        in_quotes(column.name()))));
    }
}

/// The day as it was written, which a date without a time can be compared with.
template <typename Dated>
double local_day(const Dated& date) {
    return day_start(date.instant + 60.0 * date.zone_minutes);
}

} // namespace

CloseDates::CloseDates(Loading& loading, double last_opened)
    : column_(optional_column(loading.table(), loading.settings().closed, "data.closed")),
      window_(calendar_window(loading.settings())),
      stray_from_(std::numeric_limits<double>::infinity()), absurd_from_(stray_from_) {
    if (column_ != nullptr) {
        check_close_column(loading, *column_);
        dates_ = read_later_dates(loading, *column_);
        find_strays(last_opened);
    }
}

/// Nothing reads the clock, so a date is judged by the silence before it.
void CloseDates::find_strays(double last_opened) {
    constexpr double year = 365 * seconds_per_day;
    double previous = std::max(last_opened, window_.end.value_or(last_opened));
    std::vector<double> later;
    std::size_t dated = 0;
    for (const ReportDate& date : dates_) {
        dated += date.readable ? 1U : 0U;
        if (date.readable && date.instant > previous) {
            later.push_back(date.instant);
        }
    }
    std::sort(later.begin(), later.end());
    const std::size_t few = std::max<std::size_t>(1, dated / 20);
    for (std::size_t i = 0; i < later.size(); previous = later[i++]) {
        if (later[i] - previous > 10 * year) {
            absurd_from_ = later[i];
            return;
        }
        // A stated `end` fixes the present, so a late date cannot move it.
        if (!window_.end && later[i] - previous > 0.8 * year && later.size() - i <= few) {
            stray_from_ = std::min(stray_from_, later[i]);
        }
    }
}

Closure CloseDates::of(const DatedReport& report) const {
    using enum Closure::Kind;
    if (column_ == nullptr || is_missing((*column_)[report.row])) {
        return {Blank};
    }
    const ReportDate& date = dates_[report.row];
    if (!date.readable || date.names_period || date.instant >= absurd_from_) {
        return {Unreadable};
    }
    if (date.instant >= stray_from_) {
        return {Stray};
    }
    if (date.has_clock && report.has_clock ? date.instant < report.instant
                                           : local_day(date) < local_day(report)) {
        return {BeforeOpened};
    }
    // Without a time, it is put in the middle of what was left of its day.
    const double earliest = std::max(date.instant, report.instant);
    const double latest =
        date.has_clock ? earliest : std::max(earliest, date.instant + seconds_per_day);
    const double instant = (earliest + latest) / 2;
    return window_.is_past_end(instant) ? Closure{AfterEnd} : Closure{Dated, instant};
}

} // namespace rpat::data
