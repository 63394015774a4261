#include "support/files.h"

#include "core/platform.h"

#include <catch2/catch.hpp>

#include <numeric>

namespace rpat::testing {

std::string file_text(const std::string& path) {
    const FileContents contents = read_file(path, std::size_t{1} << 30U);
    INFO(path << ": " << contents.error);
    REQUIRE(contents.bytes);
    return *contents.bytes;
}

std::string reference_folder() {
    std::string folder = environment_variable(reference_variable).value_or("");
    INFO(reference_variable << " is not set");
    REQUIRE_FALSE(folder.empty());
    return folder;
}

History ntds() {
    History data = from_intervals(
        {9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1});
    data.unit = "days";
    return data;
}

History from_intervals(const std::vector<double>& intervals, double tail) {
    History data;
    data.times = intervals;
    std::partial_sum(intervals.begin(), intervals.end(), data.times->begin());
    data.end = (intervals.empty() ? 0 : data.times->back()) + tail;
    return data;
}

History from_counts(const std::vector<double>& counts) {
    History data;
    data.counts = PeriodCounts{.period_ends = counts, .counts = counts};
    std::iota(data.counts->period_ends.begin(), data.counts->period_ends.end(), 1.0);
    data.end = static_cast<double>(counts.size());
    return data;
}

} // namespace rpat::testing
