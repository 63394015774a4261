// Whether 01/02/03 has the day, the month or the year first.
#pragma once

#include "data/loading.h"
#include "data/text/date.h"

#include <limits>

namespace rpat::data {

/// How one order fares on the dates that depend on it.
struct OrderTrial {
    /// The first row that some other order can read and this one cannot.
    std::optional<std::size_t> failed_row;
    double earliest = std::numeric_limits<double>::infinity();
    double latest = -std::numeric_limits<double>::infinity();

    [[nodiscard]] double span() const {
        return latest - earliest;
    }
};

struct OrderCensus {
    std::array<OrderTrial, 3> trials;
    /// The first row that depends on the order, and the first where day and month differ.
    std::optional<std::size_t> first_row;
    std::optional<std::size_t> telling_row;
    bool all_dotted = true;

    void add(std::size_t row, const WrittenDate& date);
};

/// The only order that fits every date, or else day first where points separate the numbers.
std::optional<DateOrder> likely_order(const OrderCensus& census);

/// The only order that fits every date. Refuses if there is none, or more than one.
DateOrder decide_order(Loading& loading, const TableColumn& column, const OrderCensus& census);

/// The order in "dmy", "DD/MM/YYYY" or "%d.%m.%Y %H:%M".
DateOrder order_in_format(const std::string& format);

} // namespace rpat::data
