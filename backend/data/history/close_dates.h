#pragma once

#include "data/history/date_column.h"
#include "data/history/time_axis.h"

namespace rpat::data {

/// What the column of close dates says of one report.
struct Closure {
    enum class Kind : std::uint8_t {
        Blank,
        Dated,
        AfterEnd,
        BeforeOpened,
        /// Long after everything else in the file, as with a mistyped year.
        Stray,
        /// No date, or a placeholder such as 2099-12-31.
        Unreadable,
    };

    Kind kind = Kind::Blank;
    /// Only where it is Dated. No earlier than the report.
    double instant = 0;
};

/// The column `data.closed`. Without one, every closure is blank.
class CloseDates {
public:
    /// `last_opened` is the instant of the file's last report, whether or not it is after `end`.
    CloseDates(Loading& loading, double last_opened);

    /// Null if there is none.
    [[nodiscard]] const TableColumn* column() const {
        return column_;
    }

    [[nodiscard]] Closure of(const DatedReport& report) const;

private:
    void find_strays(double last_opened);

    const TableColumn* column_;
    Window window_;
    std::vector<ReportDate> dates_;
    double stray_from_;
    double absurd_from_;
};

} // namespace rpat::data
