// Random histories, written in random spellings, must be read back exactly or refused.
#include "core/random.h"
#include "data/outcome.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

using namespace rpat;
using namespace rpat::testing;

namespace {

using Rows = std::vector<std::vector<std::string>>;

class Dice {
public:
    explicit Dice(int seed) : random_(static_cast<std::uint64_t>(seed)) {}

    int below(int limit) {
        return static_cast<int>(random_.uniform() * limit);
    }

    bool toss() {
        return below(2) == 0;
    }

    std::string pick(std::initializer_list<const char*> choices) {
        return choices.begin()[below(static_cast<int>(choices.size()))];
    }

    template <typename Iterator>
    void shuffle(Iterator first, Iterator last) {
        for (auto size = static_cast<int>(last - first); size > 1; --size) {
            std::swap(first[size - 1], first[below(size)]);
        }
    }

private:
    Random random_;
};

constexpr int date_spellings = 9;

std::string spelt_instant(double instant, int spelling) {
    static constexpr std::array<const char*, 12> months{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                                        "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    const std::string iso = format_instant(instant);
    const auto field = [&iso](std::size_t at) { return std::stoi(iso.substr(at)); };
    const int year = field(0);
    const int month = field(5);
    const int day = field(8);
    const char* name = months.at(static_cast<std::size_t>(month - 1));
    const std::string clock = iso.substr(11, 5);
    const std::string meridiem = fmt::format("{}:{:02} {}", (field(11) + 11) % 12 + 1, field(14),
                                             field(11) < 12 ? "AM" : "PM");
    const std::array<std::string, date_spellings> spellings{
        iso,
        format_instant(instant - 8.5 * 3600).substr(0, 19) + ".000-0830",
        fmt::format("{:02}/{}/{:02} {}", day, name, year % 100, meridiem),
        fmt::format("{}/{}/{} {}", month, day, year, meridiem),
        fmt::format("{:02}/{:02}/{:02} {}", day, month, year % 100, clock),
        fmt::format("{}/{}/{} {}", year, month, day, clock),
        fmt::format("{} {}, {} {}", name, day, year, clock),
        fmt::format("{:.8f}", instant / seconds_per_day + 25569),
        fmt::format("{:.0f}", instant),
    };
    return spellings.at(static_cast<std::size_t>(spelling));
}

std::string written_cell(const std::string& cell, const std::string& separator, bool quote_all) {
    if (!quote_all && cell.find_first_of(separator + "\"\n") == std::string::npos) {
        return cell;
    }
    std::string written = "\"";
    for (const char c : cell) {
        written += c == '"' ? "\"\"" : std::string(1, c);
    }
    return written + "\"";
}

/// The header and rows as some program might have saved them, with the columns in any order.
std::string saved_table(const Rows& rows, const std::string& separator, Dice& dice) {
    std::vector<std::size_t> order;
    while (order.size() < rows.front().size()) {
        order.push_back(order.size());
    }
    dice.shuffle(order.begin(), order.end());
    const std::string line_end = dice.pick({"\n", "\r\n", "\r"});
    const std::string padding = dice.pick({"", "", " "});
    const bool quote_all = dice.toss();

    std::string text = dice.toss() ? "" : "Exported from the tracker" + line_end + line_end;
    for (const auto& row : rows) {
        for (const std::size_t column : order) {
            text += column == order.front() ? "" : separator + padding;
            text += written_cell(row[column], separator, quote_all);
        }
        text += dice.below(10) == 0 ? line_end + line_end : line_end;
    }
    text += dice.pick({"", "Generated at noon"});
    const std::string encoding = dice.pick({"UTF-8", "UTF-16", "UTF-16BE", "WINDOWS-1252"});
    return encoded(text, encoding.c_str());
}

std::string saved_json(const Rows& rows, Dice& dice) {
    const bool lines = dice.toss();
    std::string text = lines ? "" : "{\"issues\": [";
    for (std::size_t row = 1; row < rows.size(); ++row) {
        text += row == 1 || lines ? "\n{" : ",{";
        // The last column is free text, which would need escaping.
        for (std::size_t column = 0; column + 1 < rows[0].size(); ++column) {
            text += fmt::format(R"({}"{}": "{}")", column == 0 ? "" : ", ", rows[0][column],
                                rows[row][column]);
        }
        text += "}";
    }
    return text + (lines ? "" : "]}");
}

struct RandomReports {
    Rows rows;
    std::vector<double> instants;
    std::string components;
};

RandomReports random_reports(Dice& dice) {
    RandomReports reports;
    reports.rows = {{dice.pick({"ID", "Issue key", "bug_id"}),
                     dice.pick({"Created", "OPENED", "created_at", "Date Submitted"}), "Updated",
                     dice.pick({"Type", "issue type", "Tracker"}), "Component", "Summary"}};
    const int spelling = dice.below(date_spellings);
    double instant = date_moment(2001 + dice.below(25), 1, 1).value + 60.0 * dice.below(500'000);
    for (int id = 1, last = 4 + dice.below(40); id <= last; ++id) {
        instant += 60.0 * (1 + dice.below(5000));
        const bool defect = id <= 2 || dice.below(4) > 0;
        const std::string component = dice.pick({"kernel", "libc", "entrée"});
        reports.rows.push_back(
            {std::to_string(id), spelt_instant(instant, spelling),
             spelt_instant(instant + 3e6, spelling),
             defect ? dice.pick({"Bug", "bug", "Defect"}) : dice.pick({"Task", "New Feature"}),
             component,
             dice.pick({"plain", "a, b; c\td", "two\nlines", "says \"no\"", "", "Total"})});
        if (defect) {
            reports.instants.push_back(instant);
            reports.components += (id == 1 ? "" : " ") + component;
        }
        if (dice.below(20) == 0) {
            reports.rows.push_back(reports.rows.back());
        }
    }
    dice.shuffle(reports.rows.begin() + 1, reports.rows.end());
    return reports;
}

} // namespace

TEST_CASE("random tracker exports are read back") {
    constexpr int trials = 1000;
    int refused = 0;
    for (int seed = 0; seed < trials; ++seed) {
        INFO("seed " << seed);
        Dice dice(seed);
        const RandomReports reports = random_reports(dice);
        const std::string bytes =
            dice.below(5) == 0 ? saved_json(reports.rows, dice)
                               : saved_table(reports.rows, dice.pick({",", ";", "\t"}), dice);
        INFO(bytes);
        const LoadedData loaded = load_bare(bytes);
        if (!loaded.failures) {
            REQUIRE(outcome(loaded) == "error ambiguous-date");
            ++refused;
            continue;
        }
        std::vector<double> instants;
        for (const double time : loaded.failures->times.value_or(std::vector<double>{})) {
            instants.push_back(
                std::round(loaded.failures->calendar.value_or(Calendar{}).instant(time)));
        }
        REQUIRE(instants == reports.instants);
        REQUIRE(components_of(loaded) == reports.components);
        check_account(loaded);
    }
    CHECK(refused < trials / 20);
}

TEST_CASE("random intervals, times, counts and totals are read back") {
    for (int seed = 0; seed < 1000; ++seed) {
        INFO("seed " << seed);
        Dice dice(seed);
        const bool counted = dice.toss();
        const bool summed = dice.toss();
        const bool comma = dice.toss();
        Rows rows{{counted ? "period" : "FN",
                   counted ? dice.pick({summed ? "CFC" : "FC", summed ? "Cumulative" : "Count"})
                           : dice.pick({summed ? "FT" : "IF", summed ? "times" : "Interval"})}};
        std::vector<double> values;
        double total = 0;
        for (int row = 1, last = 3 + dice.below(40); row <= last; ++row) {
            // The second is the least, so that they never look like a running total.
            values.push_back((row == 2 ? 0 : 2 + dice.below(3000)) / (counted ? 1.0 : 4.0));
            total += values.back();
            std::string number = fmt::format("{}", summed ? total : values.back());
            std::replace(number.begin(), number.end(), '.', comma ? ',' : '.');
            rows.push_back({std::to_string(row), number});
        }
        dice.shuffle(rows.begin() + 1, dice.toss() ? rows.end() : rows.begin() + 1);

        const LoadedData loaded = load_bare(saved_table(rows, dice.pick({",", ";", "\t"}), dice));
        INFO(outcome(loaded));
        const History data = loaded.failures.value_or(History{});
        REQUIRE((counted ? data.counts.value_or(PeriodCounts{}).counts
                         : intervals_of(data.times.value_or(std::vector<double>{}))) == values);
    }
}
