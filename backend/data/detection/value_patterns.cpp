#include "data/detection/value_patterns.h"

#include "data/columns.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rpat::data {

bool never_falls(const std::vector<double>& values) {
    return std::is_sorted(values.begin(), values.end());
}

bool is_in_order(const std::vector<double>& values) {
    return never_falls(values) || std::is_sorted(values.rbegin(), values.rend());
}

bool are_whole(const std::vector<double>& values) {
    return std::all_of(values.begin(), values.end(), [](double x) { return x == std::floor(x); });
}

bool are_consecutive(const std::vector<double>& values) {
    return std::adjacent_find(values.begin(), values.end(),
                              [](double a, double b) { return b != a + 1; }) == values.end();
}

bool falls_often(const std::vector<double>& values) {
    std::size_t falls = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        falls += values[i] < values[i - 1] ? 1U : 0U;
    }
    return falls > 1 && falls * 5 >= values.size();
}

bool is_sum_of(const TableColumn& totals, const TableColumn& parts) {
    const std::vector<double> values = sample_numbers(parts);
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    return std::abs(sample_numbers(totals).back() - sum) <= 0.01 * sum;
}

bool is_row_number(const TableColumn& column) {
    std::vector<double> values = sample_numbers(column);
    std::sort(values.begin(), values.end());
    return values.size() > 1 && (values[0] == 0 || values[0] == 1) && are_consecutive(values);
}

bool ascends_by_number(const Table& table, const TableColumn& column) {
    const TableColumn* numbers = failure_numbers(table);
    numbers = numbers != nullptr ? numbers : column_for(table, Role::Id);
    const std::vector<double> values = sample_numbers(column);
    const auto order = numbers != nullptr ? sample_numbers(*numbers) : std::vector<double>{};
    if (order.size() != values.size()) {
        return false;
    }
    std::vector<std::pair<double, double>> pairs;
    for (std::size_t i = 0; i < values.size(); ++i) {
        pairs.emplace_back(order[i], values[i]);
    }
    std::sort(pairs.begin(), pairs.end());
    return std::is_sorted(pairs.begin(), pairs.end(),
                          [](const auto& a, const auto& b) { return a.second < b.second; });
}

bool looks_like_running_total(const std::vector<double>& values) {
    // Even if the rate is rising, chance seldom puts this many different counts in order.
    constexpr std::ptrdiff_t telling_values = 6;
    std::vector<double> distinct = values;
    return never_falls(values) &&
           std::unique(distinct.begin(), distinct.end()) - distinct.begin() >= telling_values;
}

const TableColumn* failure_numbers(const Table& table) {
    const TableColumn* column = column_for(table, Role::FailureNumber);
    std::vector<double> values =
        column != nullptr ? sample_numbers(*column) : std::vector<double>{};
    if (values.empty()) {
        return nullptr;
    }
    const auto rows = static_cast<double>(values.size());
    std::sort(values.begin(), values.end());
    const double range = values.back() - values.front() + 1;
    const auto distinct =
        static_cast<double>(std::unique(values.begin(), values.end()) - values.begin());
    // Room is left for a few rows that are missing or repeated.
    return distinct > 0.6 * rows && range <= 1.3 * static_cast<double>(table.rows.size()) ? column
                                                                                          : nullptr;
}

} // namespace rpat::data
